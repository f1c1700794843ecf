#include "folder/remark.h"

namespace stile {

QString FileRemark::reason() const {
    switch (why) {
    case Why::Hidden: return Tr::tr("Hidden files are not shared.");
    case Why::Link: return Tr::tr("It is a link or a device. Only files and folders are shared.");
    case Why::Unreadable: return Tr::tr("It cannot be read.");
    case Why::BeingWritten: return Tr::tr("It is still being written. Stile will try again.");
    case Why::TooLarge: return Tr::tr("It is larger than 250 GB, which is Stile's limit.");
    case Why::NameTooLong: return Tr::tr("Its name and those of its folders are too long together.");
    case Why::NameTaken: return Tr::tr("Another file here has the same name, spelt differently. Rename one.");
    case Why::NotAllowed: return Tr::tr("You may not edit here. Your version stays on this computer.");
    case Why::PastMyEnd: return Tr::tr("Your access does not cover today. Your version stays on this computer.");
    case Why::Ended: return Tr::tr("Your access was ended. Your version stays on this computer.");
    case Why::MayNotDelete: return Tr::tr("You may not delete it for the others. It comes back with the next files.");
    case Why::DeletionHeld: return Tr::tr("It is gone with most other files. The others keep it until you confirm.");
    case Why::MyVersion: return Tr::tr("It is your own version of a file that you may not edit.");
    case Why::Blocked:
        return Tr::tr("It is open in another program, or something is in its place. Stile will try again.");
    }
    return {};
}

QString FileRemark::keyword() const {
    using enum Why;
    return lookUp(why, {{Hidden, "hidden"},
                        {Link, "link"},
                        {Unreadable, "unreadable"},
                        {BeingWritten, "being-written"},
                        {TooLarge, "too-large"},
                        {NameTooLong, "name-too-long"},
                        {NameTaken, "name-taken"},
                        {NotAllowed, "not-allowed"},
                        {PastMyEnd, "out-of-date"},
                        {Ended, "ended"},
                        {MayNotDelete, "may-not-delete"},
                        {DeletionHeld, "deletion-held"},
                        {MyVersion, "my-version"},
                        {Blocked, "blocked"}});
}

FileRemarks loadRemarks(FileStore& store) {
    FileRemarks all;
    for (Query row = store.database().query("SELECT name, reason FROM remarks ORDER BY rowid"); row.step();) {
        all.push_back({std::string(willow::textOf(row.blob(0))), static_cast<FileRemark::Why>(row.number(1))});
    }
    return all;
}

void saveRemarks(FileStore& store, FileRemarks& remarks) {
    std::ranges::sort(remarks);
    remarks.erase(std::unique(remarks.begin(), remarks.end()), remarks.end());
    if (remarks == loadRemarks(store)) {
        return;
    }
    store.write([&] {
        store.database().run("DELETE FROM remarks");
        for (const FileRemark& remark : remarks) {
            store.database().run("INSERT INTO remarks VALUES (?, ?)", willow::bytesOf(remark.name), remark.why);
        }
    });
}

} // namespace stile
