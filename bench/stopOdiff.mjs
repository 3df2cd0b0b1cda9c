export function stopOdiff(server) {
  server.stop();
  // It forgets that it was told to stop, and would warn of its own exit.
  server.exiting = true;
}
