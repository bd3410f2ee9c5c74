import { QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { App } from "./app.tsx";
import { queryClient, takeTokenFromAddress } from "./client.ts";
import "./styles/base.css";
import "./styles/pages.css";
import "./styles/graph.css";
import "./styles/work.css";
import { language } from "./languages.ts";
import { ignoreRepeats } from "./repeats.ts";

document.documentElement.lang = language;
ignoreRepeats();
takeTokenFromAddress();
addEventListener("hashchange", takeTokenFromAddress);
createRoot(document.getElementById("root") as HTMLElement).render(
  <QueryClientProvider client={queryClient}>
    <App />
  </QueryClientProvider>,
);
