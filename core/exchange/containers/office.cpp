#include "exchange/containers/office.h"

#include "picture/scan.h"

#include <QHash>
#include <QXmlStreamReader>

namespace stile {
namespace {

/// Office files declare no entities, and those could expand without bound.
bool readOn(QXmlStreamReader& xml) {
    return xml.readNext() != QXmlStreamReader::DTD && !xml.atEnd();
}

QString attributeOf(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& attribute : xml.attributes()) {
        if (attribute.name() == name) {
            return attribute.value().toString();
        }
    }
    return {};
}

/// The addresses that the part called `name` refers to by an id.
QHash<QString, QString> relationshipsOf(const QByteArray& name, const OfficeParts& parts) {
    QHash<QString, QString> targets;
    QXmlStreamReader xml(parts.value(QByteArray(name).insert(name.lastIndexOf('/') + 1, "_rels/") + ".rels"));
    while (readOn(xml)) {
        if (xml.isStartElement()) {
            targets.insert(attributeOf(xml, u"Id"), attributeOf(xml, u"Target"));
        }
    }
    return targets;
}

/// Word and Excel keep what follows an address's `#` apart from the rest.
QString hyperlinkAt(const QXmlStreamReader& xml, const QHash<QString, QString>& targets) {
    if (xml.name() == u"hyperlink") {
        const QString fragment = attributeOf(xml, u"anchor") + attributeOf(xml, u"location");
        return fragment.isEmpty() ? QString() : targets.value(attributeOf(xml, u"id")) + '#' + fragment;
    }
    return attributeOf(xml, u"Target") + attributeOf(xml, u"href") + attributeOf(xml, u"instr");
}

void addWordsOfPart(const QByteArray& part, const QHash<QString, QString>& targets, Pieces& pieces) {
    static const QStringList lineEnds{"p", "h", "si", "br", "line-break"};
    static const QStringList unseen{"del", "moveFrom", "tracked-changes", "posOffset"};
    QString words;
    QString fields;
    QString links;
    bool inField = false;
    QXmlStreamReader xml(part);
    while (readOn(xml) && pieces.haveRoomFor(links.size())) {
        if (xml.isCharacters()) {
            (inField ? fields : words) += xml.text();
        } else if (xml.isEndElement()) {
            inField = false;
            words += lineEnds.contains(xml.name()) ? "\n" : "";
        } else if (xml.isStartElement() && unseen.contains(xml.name())) {
            xml.skipCurrentElement();
        } else if (xml.isStartElement()) {
            inField = xml.name() == u"instrText";
            words += xml.name() == u"noBreakHyphen" ? "-" : "";
            fields += xml.name() == u"fldChar" ? "\n" : "";
            if (const QString link = hyperlinkAt(xml, targets); !link.isEmpty()) {
                links += link + '\n';
            }
        }
    }
    if (xml.hasError()) {
        pieces.noteUnreadable();
    }
    for (const QString& text : {words, fields, links}) {
        pieces.add(text.toUtf8());
    }
}

} // namespace

bool isOfficePart(const QByteArray& content) {
    const QByteArray head = content.left(4096);
    return (head.contains("\"http://schemas.openxmlformats.org/") || head.contains("\"http://purl.oclc.org/ooxml/") ||
            head.contains("\"urn:oasis:names:tc:opendocument:")) &&
           (head.startsWith('<') || head.startsWith("\xef\xbb\xbf<")) && !head.contains("<html") &&
           !picture::looksLikePicture(head);
}

void addOfficeWords(const OfficeParts& parts, Pieces& pieces) {
    for (auto part = parts.begin(); part != parts.end(); ++part) {
        addWordsOfPart(part.value(), relationshipsOf(part.key(), parts), pieces);
    }
}

} // namespace stile
