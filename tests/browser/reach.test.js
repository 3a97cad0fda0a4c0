import assert from "node:assert/strict";
import { test } from "node:test";
import { reachOf } from "../../web/reach.js";

const HOSTS = {
  machine: "localhost LOCALHOST. app.localhost 127.0.0.1 127.9.9.9 0.0.0.0 [::1]",
  network:
    "10.0.0.7 192.168.1.20 172.16.0.1 172.31.9.9 169.254.3.4 100.64.0.1 [fd12::1] [fe80::1] " +
    "laptop laptop.local nas.home.arpa",
  anyone: "example.org 10.example.org localhost.example.org 172.32.0.1 203.0.113.9 [2001:db8::1]",
};

for (const [reach, hosts] of Object.entries(HOSTS)) {
  test(`addresses that are open to: ${reach}`, () => {
    for (const host of hosts.split(" ")) {
      assert.equal(reachOf(new URL(`http://${host}:8642/`).hostname), reach, host);
    }
  });
}
