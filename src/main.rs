fn main() -> std::process::ExitCode {
    mauer::run()
}
