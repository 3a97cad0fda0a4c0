//! `cagework serve`

use std::io::{self, ErrorKind};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, TcpListener};

use crate::cli::args::flags;
use crate::cli::io::{Console, Problem};
use crate::server;

const EXAMPLES: &str = "\
Examples:
  cagework serve
  cagework serve --port 0";

/// Serve a page to enter, play and study puzzles in a browser
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The port, or 0 for any free one. A browser has separate saved games for each port
    #[arg(long, value_name = "P", default_value = "8642")]
    port: u16,

    /// The address to listen on; 0.0.0.0 lets in anyone on your network, with no password
    #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1", value_parser = address)]
    host: IpAddr,
}

fn address(text: &str) -> Result<IpAddr, &'static str> {
    if text.eq_ignore_ascii_case("localhost") {
        return Ok(Ipv4Addr::LOCALHOST.into());
    }
    text.parse().map_err(|_| "expected an IP address, such as 127.0.0.1 or ::1")
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        let wanted = SocketAddr::new(self.host, self.port);
        let failure = |error: io::Error| problem(wanted, &error);
        let listener = TcpListener::bind(wanted).map_err(failure)?;
        let port = listener.local_addr().map_err(failure)?.port();
        console.print(|out| {
            out.line(format_args!("http://{}/", SocketAddr::new(self.own_address(), port)));
            if !self.host.is_loopback() {
                let message =
                    "anyone who can reach this machine can use the page, by its IP address";
                out.warning(self.host, message);
            }
            if out.streams().notes.is_terminal {
                out.note("Open that address in a browser. Ctrl-C stops the server.");
            }
        });
        server::serve(listener, flags::random).map_err(failure)
    }

    /// Where a browser on this machine finds the server.
    fn own_address(&self) -> IpAddr {
        match self.host {
            IpAddr::V4(Ipv4Addr::UNSPECIFIED) => Ipv4Addr::LOCALHOST.into(),
            IpAddr::V6(Ipv6Addr::UNSPECIFIED) => Ipv6Addr::LOCALHOST.into(),
            host => host,
        }
    }
}

fn problem(address: SocketAddr, error: &io::Error) -> Problem {
    let (host, port) = (address.ip(), address.port());
    match error.kind() {
        ErrorKind::AddrInUse => Problem::new(format_args!("port {port} is already in use"))
            .help("stop the program that is using it, or choose another with --port (0 takes any free one)"),
        ErrorKind::AddrNotAvailable => {
            Problem::new(format_args!("{host} is not an address of this machine"))
        }
        _ => Problem::io(&address.to_string(), "listen on", error),
    }
}
