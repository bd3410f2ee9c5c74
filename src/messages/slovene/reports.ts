import type { REPORTS as ENGLISH } from "../english/reports.ts";

export const REPORTS: Record<keyof typeof ENGLISH, string> = {
  "doubt-split": "Zapis {entity} je razdružen. Polje povežite s pravim med novimi zapisi.",
  "doubt-deleted": "Zapis {entity} je izbrisan in nima nadomestnega zapisa. Polje povežite z drugim zapisom.",
  "doubt-successor-missing": "Zapisa, ki nadomešča zapis {entity}, ni v bazi. Uvozite ga.",
  "doubt-undifferentiated": "Zapis {entity} predstavlja ali je predstavljal več oseb. Preverite, za katero gre.",
  "doubt-other-name": "Polje navaja zapis {entity}, vendar ne vsebuje nobenega od njegovih imen. Preverite številko.",
  "doubt-longer-name":
    "Polje navaja zapis {entity}, vendar vsebuje še podrejeno korporacijo ali sestanek, kar bi se s to značnico izgubilo. Preverite številko.",
  "doubt-other-language":
    "Polje navaja zapis {entity} v drugem jeziku ali pisavi, kot je njegova značnica. Če želite značnico, polje znova povežite.",
  "doubt-own-record": "Zapis {entity} je bil združen prav v ta zapis. Odstranite napotilo.",
  "doubt-cannot-cite":
    "Polje navaja zapis {entity}, vendar ne more vsebovati tega, kar ga nadomešča. Popravite ga ročno.",
  "report-refresh": "Posodobljene značnice",
  "report-link": "Točke dostopa, povezane po imenu",
  "report-dry-run": "To je bil poskusni zagon: nič ni bilo zapisano.",
  "report-change": "To je sprememba {change}, ki jo je mogoče razveljaviti.",
  "report-no-change": "Nobenega zapisa ni bilo treba spremeniti.",
  "report-none": "Jih ni.",
  "section-changed": "Spremenjene značnice",
  "section-replaced": "Nadomeščeni zapisi",
  "section-moved": "Publikacije, prevezane na drug zapis",
  "section-deleted": "Izbrisani ali razdruženi zapisi",
  "section-left": "Za ročno obravnavo",
  "section-linked": "Povezano",
  "section-ambiguous": "Ni povezano: ustreza več zapisov",
  "section-notFound": "Ni povezano: ne ustreza noben zapis",
  "column-records": "Zapisi",
  "column-heading": "Značnica",
  "column-now": "Zdaj",
  "column-reason": "Razlog",
  "column-candidates": "Kandidati",
  "column-examples": "Prvi zapisi",
  "doubt-other-entity":
    "Polje navaja zapis {entity}, vendar vsebuje ime, ki ga ta zapis navaja kot zgodnejšo, poznejšo ali povezano značnico. Povežite ga z zapisom tega imena.",
};
