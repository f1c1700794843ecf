#include "ui/ideas.h"

#include "ui/kit/widgets.h"

namespace stile::ui {

QWidget* explanationOf(Idea idea) {
    const auto shown = [](const QString& picture, const QString& title, const QString& words) {
        return named(picture, boxed(row({symbol(icon(picture, Tone::Good), 5.2),
                                         {column({stretch, heading(title), quiet(words), stretch}, 0.1), 1}},
                                        1)));
    };
    switch (idea) {
    case Idea::Space:
        return shown(
            "idea-space", Tr::tr("What is a space?"),
            Tr::tr("A place where a group keeps its things, like a garden with a fence. Your apps hold the things. "
                   "Stile decides who gets in."));
    case Idea::Section:
        return shown(
            "idea-section", Tr::tr("What is a section?"),
            Tr::tr("Each person has a section of their own in the space, like a plot in a garden. Every section has "
                   "its own folders."));
    case Idea::PassingOn:
        return shown(
            "idea-passing-on", Tr::tr("They can pass it on"),
            Tr::tr("They can give others the same or less, never more. You hear of it only from a receipt, or when "
                   "it is used to write."));
    case Idea::NoTakingBack: break;
    }
    return shown("idea-no-taking-back", Tr::tr("Why access has an end date"),
                 Tr::tr("It is like a signed letter in their hands. You can tell the members' Stiles to ignore it, but "
                        "no server can cancel it for other apps. Shorter is safer, and renewing is easy."));
}

} // namespace stile::ui
