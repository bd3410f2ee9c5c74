import type { REPORTS as ENGLISH } from "../english/reports.ts";

export const REPORTS: Record<keyof typeof ENGLISH, string> = {
  "doubt-split": "Zapis {entity} je razdvojen. Povežite polje s odgovarajućim novim zapisom.",
  "doubt-deleted": "Zapis {entity} je izbrisan i nema zamjenskog zapisa. Povežite polje s drugim zapisom.",
  "doubt-successor-missing": "Zapisa koji zamjenjuje zapis {entity} nema u bazi. Uvezite ga.",
  "doubt-undifferentiated": "Zapis {entity} predstavlja ili je predstavljao više osoba. Provjerite o kojoj je riječ.",
  "doubt-other-name": "Polje navodi zapis {entity}, ali ne sadrži nijedno ime iz tog zapisa. Provjerite broj u polju.",
  "doubt-longer-name":
    "Polje navodi zapis {entity}, ali sadrži i podređeno tijelo ili sastanak, što bi se s tom odrednicom izgubilo. Provjerite broj u polju.",
  "doubt-other-language":
    "Polje navodi zapis {entity} na jeziku ili pismu različitom od njegove odrednice. Ako želite odrednicu, ponovno povežite polje.",
  "doubt-own-record": "Zapis {entity} pripojen je upravo ovom zapisu. Uklonite uputnicu.",
  "doubt-cannot-cite": "Polje navodi zapis {entity}, ali ne može sadržavati ono što ga zamjenjuje. Ispravite ga ručno.",
  "report-refresh": "Osvježene odrednice",
  "report-link": "Pristupnice povezane prema imenu",
  "report-dry-run": "Ovo je bilo probno pokretanje: ništa nije spremljeno.",
  "report-change": "Ovo je izmjena {change}, koja se može poništiti.",
  "report-no-change": "Nijedan zapis nije trebalo mijenjati.",
  "report-none": "Nema.",
  "section-changed": "Promijenjene odrednice",
  "section-replaced": "Zamijenjeni zapisi",
  "section-moved": "Publikacije premještene uz drugi zapis",
  "section-deleted": "Izbrisani ili razdvojeni zapisi",
  "section-left": "Ostavljeno za ručnu obradu",
  "section-linked": "Povezano",
  "section-ambiguous": "Nije povezano: odgovara više zapisa",
  "section-notFound": "Nije povezano: ne odgovara nijedan zapis",
  "column-records": "Zapisi",
  "column-heading": "Odrednica",
  "column-now": "Sada",
  "column-reason": "Razlog",
  "column-candidates": "Kandidati",
  "column-examples": "Prvi zapisi",
  "doubt-other-entity":
    "Polje navodi zapis {entity}, ali sadrži ime koje taj zapis navodi kao raniju, kasniju ili povezanu odrednicu. Povežite ga sa zapisom tog imena.",
};
