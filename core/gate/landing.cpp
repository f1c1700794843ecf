#include "gate/landing.h"

#include "links/tokens.h"

#include <sodium.h>

namespace stile::gate {
namespace {

constexpr std::string_view landingStyle = R"css(
:root { color-scheme: light dark; --page: #f4f3ef; --card: #fff; --ink: #1e2421; --soft: #55605a; --line: #d5d8d2;
        --accent: #24694c; --on-accent: #fff; }
@media (prefers-color-scheme: dark) {
  :root { --page: #161a18; --card: #202623; --ink: #ecefec; --soft: #aab4ae; --line: #3a433e;
          --accent: #7ccaa4; --on-accent: #10231a; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; padding: 1rem; background: var(--page); color: var(--ink); font: 1.0625rem/1.5 system-ui, sans-serif; }
main { max-width: 34rem; margin: 6vh auto 0; padding: clamp(1.25rem, 5vw, 2.5rem); background: var(--card);
       border: 1px solid var(--line); border-radius: .75rem; }
svg { width: 3rem; height: 3rem; fill: none; stroke: var(--accent); stroke-width: 3.5; stroke-linecap: round; }
h1 { margin: .5rem 0; font-size: 1.6rem; line-height: 1.25; }
h2 { margin: 1.75rem 0 .25rem; font-size: 1.0625rem; }
h2 + p, #said { margin: 0; color: var(--soft); }
.actions { display: flex; flex-wrap: wrap; gap: .75rem; margin: 1.5rem 0 .5rem; }
.actions > * { flex: 1 1 11rem; padding: .75rem 1rem; border: 2px solid var(--accent); border-radius: .5rem;
               background: none; color: var(--accent); font: inherit; font-weight: 600; text-align: center;
               text-decoration: none; cursor: pointer; }
#open { background: var(--accent); color: var(--on-accent); }
:focus-visible { outline: 3px solid var(--ink); outline-offset: 2px; }
)css";

/// `page` is in the order of `landingBody`, which has the English. The translations are model-made.
constexpr std::string_view landingWords = R"js(
const words = {
  en: { copied: "Copied. Now paste it into the Stile window.",
        uncopied: "Copy the address from the top of your browser instead." },
  de: { title: "Eine Einladung für Stile",
        copied: "Kopiert. Fügen Sie ihn jetzt in das Fenster von Stile ein.",
        uncopied: "Kopieren Sie stattdessen die Adresse oben aus Ihrem Browser.",
        page: ["Sie sind eingeladen",
               "Jemand möchte Dateien oder Notizen mit Ihnen teilen. Die App Stile zeigt, wer es ist und was angeboten wird. Nichts geschieht, bevor Sie dort annehmen.",
               "In Stile öffnen", "Link kopieren", "Wenn sich nichts öffnet",
               "Stile ist eine App für Computer. Installieren Sie sie, kopieren Sie den Link und fügen Sie ihn in das Fenster von Stile ein. Auf dem Telefon senden Sie den Link an sich selbst und öffnen ihn am Computer.",
               "Behalten Sie den Link für sich",
               "Wer ihn hat, kann womöglich an Ihrer Stelle beitreten. Das Ansehen dieser Seite hat ihn nicht verbraucht.",
               "Dieser Link ist unvollständig",
               "Sein Ende fehlt; das kommt in Mails und Chats vor. Kopieren Sie ihn ganz, oder lassen Sie ihn sich noch einmal senden."] },
  es: { title: "Una invitación para Stile",
        copied: "Copiado. Ahora péguelo en la ventana de Stile.",
        uncopied: "Copie la dirección de la parte superior del navegador.",
        page: ["Ha recibido una invitación",
               "Alguien quiere compartir archivos o notas con usted. La aplicación Stile muestra quién es y qué ofrece. No ocurre nada hasta que acepte allí.",
               "Abrir en Stile", "Copiar el enlace", "Si no se abre nada",
               "Stile es una aplicación de escritorio. Instálela, copie el enlace y péguelo en la ventana de Stile. En un teléfono, envíese el enlace y ábralo en su equipo.",
               "No comparta el enlace",
               "Quien lo tenga podría unirse en su lugar. Ver esta página no lo ha gastado.",
               "Este enlace está incompleto",
               "Le falta el final, algo que pasa en el correo y en los chats. Cópielo entero o pida que se lo envíen de nuevo."] },
};
)js";

constexpr std::string_view landingScript = R"js(
const language = navigator.languages.map((tag) => tag.split("-")[0]).find((tag) => Object.hasOwn(words, tag)) ?? "en";
const { title, page, copied, uncopied } = words[language];
if (page) {
  document.documentElement.lang = language;
  document.title = title;
  document.querySelectorAll("h1, h2, section > p:not(#said), .actions > *").forEach((part, place) => {
    part.textContent = page[place];
  });
}
const byId = (id) => document.getElementById(id);
function show() {
  const parts = /^#(?:[\w-]{43}\.){1,2}[0-9a-f]{6}(?![\w-])/.exec(location.hash);
  const link = parts ? location.origin + "/v0/link" + parts[0] : "";
  byId("whole").hidden = !parts;
  byId("cut").hidden = !!parts;
  byId("open").href = "stile:" + link;
  byId("copy").onclick = () => Promise.resolve().then(() => navigator.clipboard.writeText(link)).then(
    () => { byId("said").textContent = copied; },
    () => { byId("said").textContent = uncopied; });
}
addEventListener("hashchange", show);
show();
)js";

constexpr std::string_view landingHead = R"html(<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<meta name="description" content="Open this invitation in the Stile app to see what it offers.">
<title>An invitation for Stile</title>
<link rel="icon" href="data:,">
)html";

constexpr std::string_view landingBody = R"html(
<main>
<svg viewBox="0 0 48 48" aria-hidden="true"><path d="M11 7v35M37 7v35M4 16h40M4 26h40M18 35h12"/></svg>
<section id="whole">
<h1>You have been invited</h1>
<p>Someone wants to share files or notes with you. The Stile app shows who it is and what they offer.
Nothing happens until you accept there.</p>
<div class="actions"><a id="open">Open in Stile</a><button id="copy" type="button">Copy the link</button></div>
<p id="said" role="status"></p>
<noscript><p>Copy the address from the top of your browser, and paste it into the Stile window.</p></noscript>
<h2>If nothing opens</h2>
<p>Stile is an app for computers. Install it, then copy the link and paste it into the Stile window. On a phone, send
the link to yourself and open it on your computer.</p>
<h2>Keep the link to yourself</h2>
<p>Whoever has it may be able to join in your place. Looking at this page has not used it up.</p>
</section>
<section id="cut" hidden>
<h1>This link is incomplete</h1>
<p>Its end is missing, which can happen in mail and chat. Copy all of it, or ask the sender to send it again.</p>
</section>
</main>
)html";

std::string sourceOf(std::string_view inlined) {
    std::array<std::uint8_t, crypto_hash_sha256_BYTES> hash{};
    crypto_hash_sha256(hash.data(), willow::bytesOf(inlined).data(), inlined.size());
    return "'sha256-" + links::toBase64(hash, links::Alphabet::Padded) + '\'';
}

Response makeLandingPage() {
    const std::string script = std::string(landingWords).append(landingScript);
    std::string page(landingHead);
    page.append("<style>").append(landingStyle).append("</style>").append(landingBody);
    page.append("<script>").append(script).append("</script>\n</html>\n");
    const std::string policy = "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
                               "img-src data:; style-src " +
                               sourceOf(landingStyle) + "; script-src " + sourceOf(script);
    return {200, page, {{"Content-Type", "text/html; charset=utf-8"}, {"Content-Security-Policy", policy}}};
}

} // namespace

const Response& landingPage() {
    static const Response page = makeLandingPage();
    return page;
}

} // namespace stile::gate
