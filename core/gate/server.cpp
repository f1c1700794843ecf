// The only file that includes Beast, which takes long to compile.

#include "gate/server.h"

#include "gate/rate_limit.h"

#include <boost/asio/executor_work_guard.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/ssl/stream.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/thread_pool.hpp>
#include <boost/asio/write.hpp>
#include <boost/beast/core/flat_buffer.hpp>
#include <boost/beast/http/read.hpp>
#include <boost/beast/http/string_body.hpp>
#include <boost/beast/http/write.hpp>
#include <set>
#include <sstream>
#include <thread>

namespace stile::gate {
namespace {

namespace asio = boost::asio;
namespace http = boost::beast::http;
using asio::ip::tcp;
using boost::system::error_code;
using links::Reason;
using Executor = asio::io_context::executor_type;
using Socket = asio::basic_stream_socket<tcp, Executor>;
/// One type for all continuations, so that Beast's operations are compiled once each.
using Then = std::function<void(error_code, std::size_t)>;

constexpr std::size_t workerCount = 64;

/// One IPv6 customer has a whole /64.
std::string clientName(const asio::ip::address& address) {
    if (address.is_v4() || address.to_v6().is_v4_mapped()) {
        return address.to_string();
    }
    const auto bytes = address.to_v6().to_bytes();
    return {bytes.begin(), bytes.begin() + 8};
}

class Connection;

/// What connections share. Only the thread that runs `io` touches it.
struct Site {
    explicit Site(const ServerSettings& given) : settings(given), rate(given.rate) {}

    ServerSettings settings;
    RateLimit rate;
    Server::Handler handler;
    std::set<Connection*> open;
    std::multiset<std::string> clients;
    bool stopping = false;
    std::optional<asio::ssl::context> tls;
    asio::io_context io{1};
    asio::thread_pool workers{workerCount};
};

class Connection : public std::enable_shared_from_this<Connection> {
public:
    Connection(Site& site, Socket socket, std::string client)
        : site_(site), socket_(std::move(socket)), timer_(site.io), client_(std::move(client)) {
        site_.open.insert(this);
        site_.clients.insert(client_);
    }

    ~Connection() {
        site_.open.erase(this);
        site_.clients.erase(site_.clients.find(client_));
    }

    void begin() {
        if (!site_.tls) {
            readHeader();
            return;
        }
        allow(site_.settings.patience);
        tls_.emplace(socket_, *site_.tls);
        tls_->async_handshake(asio::ssl::stream_base::server, [self = shared_from_this()](error_code error) {
            if (!error) {
                self->readHeader();
            }
        });
    }

    void endUnlessAnswering() {
        if (!answering_) {
            error_code ignored;
            ignored = socket_.close(ignored);
        }
    }

private:
    /// Ends the connection's input when the time is up, and the connection if that does not finish it.
    void allow(std::chrono::seconds time) {
        timer_.expires_after(time);
        timer_.async_wait([weak = weak_from_this()](error_code error) {
            const auto self = weak.lock();
            if (error || !self || self->timer_.expiry() > std::chrono::steady_clock::now()) {
                return;
            }
            error = std::exchange(self->late_, true) ? self->socket_.close(error) : self->socket_.cancel(error);
            self->allow(std::chrono::seconds(1));
        });
    }

    Then then(void (Connection::*next)(error_code)) {
        return [self = shared_from_this(), next](error_code error, std::size_t) { (*self.*next)(error); };
    }

    template <class Operation>
    void onStream(const Operation& operation) {
        tls_ ? operation(*tls_) : operation(socket_);
    }

    void readHeader() {
        answering_ = false;
        parser_.emplace();
        parser_->header_limit(maxHeaders);
        parser_->body_limit(maxBody);
        allow(site_.settings.patience);
        onStream([&](auto& stream) { http::async_read_header(stream, in_, *parser_, then(&Connection::onHeader)); });
    }

    void onHeader(error_code error) {
        if (error) {
            onRequest(error);
        } else if (!site_.rate.admits(requester(), std::chrono::steady_clock::now())) {
            send(respond({Reason::TooFast, "too many requests from this address"}), parser_->is_done());
        } else if (parser_->is_done()) {
            onRequest({});
        } else if (boost::beast::iequals(parser_->get()[http::field::expect], "100-continue")) {
            write("HTTP/1.1 100 Continue\r\n\r\n", &Connection::readBody);
        } else {
            readBody({});
        }
    }

    void readBody(error_code error) {
        if (!error) {
            onStream([&](auto& stream) { http::async_read(stream, in_, *parser_, then(&Connection::onRequest)); });
        }
    }

    [[nodiscard]] std::string requester() const {
        if (!site_.settings.behindProxy) {
            return client_;
        }
        std::string last;
        for (auto [field, end] = parser_->get().equal_range("X-Forwarded-For"); field != end; ++field) {
            last = field->value().substr(field->value().find_last_of(", ") + 1);
        }
        error_code error;
        const auto address = asio::ip::make_address(last, error);
        return error ? client_ : clientName(address);
    }

    void refuse(error_code error) {
        if (error == http::error::body_limit) {
            send(respond({Reason::BodyTooLarge, "a body has at most " + std::to_string(maxBody) + " bytes"}), false);
        } else if (error == http::error::header_limit || error == http::error::buffer_overflow) {
            send(respond({Reason::HeadersTooLarge, "headers have at most " + std::to_string(maxHeaders) + " bytes"}),
                 false);
        } else if (late_ && parser_->got_some()) {
            send(respond({Reason::TooSlow, "the request took too long to arrive"}), false);
        } else if (error != http::error::end_of_stream &&
                   error.category() == make_error_code(http::error::bad_method).category()) {
            send(respond({Reason::Malformed, "this is not HTTP: " + error.message()}), false);
        }
    }

    void onRequest(error_code error) {
        if (error) {
            refuse(error);
            return;
        }
        answering_ = true;
        timer_.expires_at(std::chrono::steady_clock::time_point::max());
        auto& message = parser_->get();
        Request request{message.method_string(), message.target().substr(0, message.target().find('?')),
                        message[http::field::authorization], std::move(message.body())};
        asio::post(site_.workers, [self = shared_from_this(), request = std::move(request),
                                   busy = asio::make_work_guard(site_.io)]() mutable {
            Response response = self->site_.handler(request);
            // Moved, so that the connection is never destroyed on a worker.
            asio::post(busy.get_executor(),
                       [self = std::move(self), response = std::move(response)] { self->send(response, true); });
        });
    }

    void send(const Response& response, bool readAll) {
        const bool goOn = readAll && parser_->keep_alive() && !site_.stopping && !late_;
        http::response<http::string_body> message;
        message.result(response.status);
        for (const auto& [name, value] : response.headers) {
            message.set(name, value);
        }
        message.set(http::field::cache_control, "no-store");
        message.set("Referrer-Policy", "no-referrer");
        message.set("X-Content-Type-Options", "nosniff");
        message.keep_alive(goOn);
        if (response.status != 204) {
            message.content_length(response.body.size());
        }
        std::ostringstream text;
        text << message.base() << (parser_->get().method() == http::verb::head ? "" : response.body);
        allow(site_.settings.patience);
        write(std::move(text).str(), goOn ? &Connection::onSent : &Connection::onLastSent);
    }

    void write(std::string text, void (Connection::*next)(error_code)) {
        out_ = std::move(text);
        onStream([&](auto& stream) { asio::async_write(stream, asio::buffer(out_), then(next)); });
    }

    void onSent(error_code error) {
        if (!error && !site_.stopping) {
            readHeader();
        }
    }

    void onLastSent(error_code error) {
        error = socket_.shutdown(Socket::shutdown_send, error);
        allow(std::chrono::seconds(1));
        out_.resize(maxHeaders);
        drain(error);
    }

    /// Closing with unread input would reset the connection, and the client might lose the answer.
    void drain(error_code error) {
        if (!error) {
            socket_.async_read_some(asio::buffer(out_), then(&Connection::drain));
        }
    }

    Site& site_;
    Socket socket_;
    std::optional<asio::ssl::stream<Socket&>> tls_;
    asio::steady_timer timer_;
    std::string client_;
    boost::beast::flat_buffer in_{2 * maxHeaders};
    std::optional<http::request_parser<http::string_body>> parser_;
    std::string out_;
    bool answering_ = false;
    bool late_ = false;
};

class BeastServer final : public Server {
public:
    explicit BeastServer(const ServerSettings& settings) : site_(settings), acceptor_(site_.io), pause_(site_.io) {
        if (!settings.certificate.empty()) {
            site_.tls.emplace(asio::ssl::context::tls_server);
            SSL_CTX_set_min_proto_version(site_.tls->native_handle(), TLS1_2_VERSION);
            site_.tls->use_certificate_chain_file(settings.certificate.string());
            site_.tls->use_private_key_file(settings.key.string(), asio::ssl::context::pem);
        }
        const tcp::endpoint endpoint =
            *tcp::resolver(site_.io).resolve(settings.host, std::to_string(settings.port)).begin();
        acceptor_ = Acceptor(site_.io, endpoint);
        port_ = acceptor_.local_endpoint().port();
    }

    ~BeastServer() override {
        asio::post(site_.io, [this] {
            site_.stopping = true;
            error_code ignored;
            ignored = acceptor_.close(ignored);
            for (Connection* connection : site_.open) {
                connection->endUnlessAnswering();
            }
        });
        if (thread_.joinable()) {
            thread_.join();
        }
        site_.workers.join();
    }

    void start(Handler handler) override {
        site_.handler = std::move(handler);
        accept();
        thread_ = std::thread([this] { site_.io.run(); });
    }

    [[nodiscard]] std::uint16_t port() const override { return port_; }

private:
    using Acceptor = asio::basic_socket_acceptor<tcp, Executor>;

    void accept() {
        acceptor_.async_accept([this](error_code error, Socket socket) {
            if (site_.stopping) {
                return;
            }
            if (error) {
                // Most likely out of descriptors, which trying again at once would not mend.
                pause_.expires_after(std::chrono::milliseconds(50));
                pause_.async_wait([this](error_code) { accept(); });
                return;
            }
            const std::string client = clientName(socket.remote_endpoint(error).address());
            if (!error && site_.open.size() < maxConnections &&
                (site_.settings.behindProxy || site_.clients.count(client) < maxConnectionsPerClient)) {
                error = socket.set_option(tcp::no_delay(true), error);
                std::make_shared<Connection>(site_, std::move(socket), client)->begin();
            }
            accept();
        });
    }

    Site site_;
    Acceptor acceptor_;
    asio::steady_timer pause_;
    std::uint16_t port_ = 0;
    std::thread thread_;
};

} // namespace

links::Answer<std::unique_ptr<Server>> Server::listen(const ServerSettings& settings) {
    try {
        return std::unique_ptr<Server>(std::make_unique<BeastServer>(settings));
    } catch (const boost::system::system_error& failure) {
        const bool tls = failure.code().category() == asio::error::get_ssl_category();
        const std::string doing = tls ? "cannot use the certificate and its key"
                                      : "cannot listen on " + settings.host + ':' + std::to_string(settings.port);
        return links::Refusal{Reason::Unavailable, doing + ": " + failure.code().message()};
    }
}

} // namespace stile::gate
