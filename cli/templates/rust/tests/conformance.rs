use std::process::Command;

#[test]
fn conformance() {
    let run = Command::new(if cfg!(windows) { "npx.cmd" } else { "npx" })
        .args(["--no-install", "scrollproof", "run"])
        .args(["--adapter", env!("CARGO_BIN_EXE_scrollproof-adapter")])
        .args(["--expected-failures", "expected-failures.yaml"])
        .output()
        .expect("cannot start npx");
    let output = [run.stdout, run.stderr].concat();
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&output));
}
