// General words of the names of bodies, in lower case and without accents. No body is listed here.

function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

/** Each line is a word, then the words that mean the same. */
function equivalents(lines: string): ReadonlyMap<string, string> {
  const rows = lines
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/));
  return new Map(
    rows.flatMap(([word = "", ...others]) => [word, ...others].map((other): [string, string] => [other, word])),
  );
}

/** Articles, prepositions and "and". */
export const SMALL_WORDS = words(`
  the a an of for at in on to and & der die das dem den des fur fuer und zu zur zum von im am an
  le la les de du et en pour sur aux au el los las del y e para por il lo gli di della dello dell delle dei degli
  per ed da do dos em het van voor een och og av for til ja v za na ob u i pri iz ter w z ve pro si si`);

/** Legal forms, with the countries that use them where those are few. */
export const LEGAL_FORMS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    "": `ltd limited inc incorporated corp corporation co company llc llp lp plc sa sarl pvt private jsc ojsc
      pjsc cjsc ooo oao zao pao ao ad se scrl scarl eeig kg lbg`,
    "deu aut che lie": "gmbh mbh ggmbh ag aktiengesellschaft ev kgaa ohg ug",
    "svn hrv srb bih mne mkd": "doo dd dno dooel",
    "swe fin": "ab aktiebolag aktiebolaget publ",
    "nor dnk est cze svk tur": "as asa aps",
    fin: "oy oyj ry",
    "nld bel": "bv nv bvba vzw asbl aisbl sprl",
    "fra ita col": "sas sasu eurl snc",
    "ita chl": "spa onlus",
    "ita rou mda arg ury bel": "srl",
    esp: "sl slu sau sll",
    "prt bra chl col": "lda ltda",
    "cze svk": "sro spol",
    pol: "spzoo",
    hun: "kft zrt nyrt",
    "aus zaf": "pty",
    sgp: "pte",
    jpn: "kk",
    mys: "sdn bhd",
  }).flatMap(([countries, forms]) =>
    [...words(forms)].map((form) => [form, countries.split(" ").filter(Boolean)] as const),
  ),
);

/** Spellings of one legal form. */
export const SAME_LEGAL_FORM = equivalents(`
  ltd limited
  inc incorporated
  corp corporation
  co company
  ag aktiengesellschaft
  ab aktiebolag aktiebolaget`);

export const ABBREVIATIONS = equivalents(`
  university univ
  institute inst
  department dept dep dpt
  laboratory lab labs laboratories
  national natl nat
  international intl int
  association assn assoc
  society soc
  academy acad
  center centre ctr
  college coll
  school sch
  hospital hosp
  technology tech technol technologies
  science sci sciences
  engineering eng
  research res
  medical med
  government govt
  division div
  committee cttee
  foundation fdn
  ministry min
  organization organisation org
  manufacturing mfg
  brothers bros
  saint st sankt
  mount mt
  fort ft
  doctor dr
  sveti sv
  imeni im`);

/** Words that take a full stop which ends no part of a heading. */
export const SHORTENED: ReadonlySet<string> = new Set([
  ...words("univ inst dept dep natl nat intl int assn assoc soc acad coll hosp tech sci med govt div min org mfg bros"),
  ...words("st ste mt ft dr prof sv im mr mrs ms jr sr gen no nr br vs hl kgl gebr verl akad evang kath им св др"),
]);

/** Words for kinds of body and their usual attributes. Those of a line translate each other. */
export const GENERIC_WORDS = equivalents(`
  university universitat universitaet universite universidad universidade universita universiteit universitet universitetet universitatea universitas universiti universitesi universitetas universitate univerza univerzita univerzitet uniwersytet universitario universitaria universitaire universytet sveuciliste egyetem yliopisto ulikool panepistimio
  institute institut instituto istituto instituut instytut institutet instituttet institutul institutt institutas instituutti intezet zavod enstitusu institouto
  academy akademie academie academia accademia akademija akademia akademiya
  center zentrum centro centrum centar centrul tsentr kentro keskus senter
  hospital hopital ospedale ziekenhuis sygehus sykehus sjukhus krankenhaus klinikum szpital bolnisnica bolnica nemocnice sairaala hastanesi
  school schule ecole escuela escola scuola skola sola szkola shkola
  college colegio collegio
  faculty fakultat faculte facultad faculdade facolta faculteit fakulteta fakultet fakulta
  department departement departamento dipartimento abteilung oddelek odjel
  laboratory laboratoire laboratorio laboratorium laboratorij
  library bibliothek bibliotheque biblioteca bibliotheek biblioteka bibliotek knjiznica
  museum musee museo museu muzej muzeum
  gallery galerie galeria galleria galerija
  archive archives archiv archivo archivio arhiv
  society gesellschaft societe sociedad sociedade societa drustvo
  association asociacion associacao associazione associacio verein vereniging forening zdruzenje udruzenje
  foundation fondation fundacion fundacao fondazione fundacio stiftung stichting stiftelsen fundacja fundacija
  ministry ministerium ministere ministerio ministero ministerie ministrstvo ministarstvo ministerstvo
  council conseil consejo conselho consiglio
  agency agentur agence agencia agenzia agencija
  organization organizacion organizzazione organizacija
  committee komitee comite comitato komitet odbor
  conference konferenz conferencia conferenza konferenca konferencija
  congress kongress congres congreso congresso kongres
  national nationale nacional nazionale nationaal nacionalni narodni narodna
  international internationale internacional internazionale mednarodni mednarodna
  federal federale
  technical technische technique tecnica tecnico tehnicki tehniska teknik
  technology technologie tecnologia technological tecnologico tecnologica
  polytechnic politecnico politecnica polytechnique politechnika
  medical medizinische medicinski
  science wissenschaften ciencias ciencia scienze znanosti nauk
  research forschung recherche recherches investigacion investigaciones ricerca ricerche pesquisa onderzoek
  catholic katholische catholique catolica cattolica katholieke
  autonomous autonoma autonome
  state estadual gosudarstvennyj
  group gruppe groupe grupo gruppo skupina`);

/** The first words of GENERIC_WORDS' lines that name a kind of body, and not an attribute. */
export const KINDS_OF_BODY = words(`
  university institute academy center hospital school college faculty department laboratory library museum archive gallery
  society association foundation ministry council agency organization committee conference congress`);

/** A name with one of these is as a rule that of a part of a body, even where it is entered directly. */
export const KINDS_OF_UNIT = words(`
  department division faculty ministry office committee subcommittee commission subcommission bureau section branch
  directorate direction secretariat unit`);

export const CONJUNCTIONS = words("and & und et y e ed en och og ja i ter ve si");

/** Ordinals as words, by their number. */
export const NUMBER_WORDS = equivalents(`
  1 first erste erster erstes premier premiere primero primera primer primo prima prvi prva prvo
  2 second zweite zweiter zweites deuxieme segundo segunda secondo seconda drugi druga drugo
  3 third dritte dritter drittes troisieme tercero tercera terzo terza tretji tretja tretje treci treca
  4 fourth vierte vierter viertes quatrieme cuarto quarto cetrti cetrta cetvrti cetvrta
  5 fifth funfte cinquieme quinto peti peta
  6 sixth sechste sixieme sexto sesti sesta
  7 seventh siebte septieme septimo sedmi sedma
  8 eighth achte huitieme octavo osmi osma
  9 ninth neunte neuvieme noveno deveti deveta
  10 tenth zehnte dixieme decimo deseti deseta
  11 eleventh
  12 twelfth dvanajsti dvanajsta dvanajsto
  13 thirteenth
  14 fourteenth
  15 fifteenth
  16 sixteenth
  17 seventeenth
  18 eighteenth
  19 nineteenth
  20 twentieth`);

/** In a qualifier, these say what a jurisdiction is. */
export const KINDS_OF_JURISDICTION = words(`
  state stato staat estado etat province provincia provinz county region regione republic kingdom territory city town
  bezirk landkreis kreis land kanton canton departement comunidad municipality commune comune obcina opstina opcina
  kaupunki kommun kommune`);

/** In a qualifier, these say what any other body is. */
export const KINDS_OF_QUALIFIER = words(`
  firm firme firma company compagnie business corporation organization organisation association society program
  programme project group groupe grupo gruppe gruppo musical band choir team club ship carrier church parish school`);
