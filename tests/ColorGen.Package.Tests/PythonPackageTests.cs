namespace ColorGen.Package.Tests;

[Collection(nameof(Wheel))]
public class PythonPackageTests(Wheel wheel)
{
    [Fact]
    public void A_git_URL_and_a_wheel_both_give_the_command_and_the_module()
    {
        foreach (string environment in (string[])[wheel.FromGit, wheel.FromWheel])
        {
            const string Script = "import colorgen; print(round(colorgen.sums('gggg').born([1, 0])))";

            Assert.Equal("288", wheel.Run(environment, "python", "-c", Script).Succeeded());
            Assert.Contains("T(3,4,2,1)", wheel.Run(environment, "colorgen", "basis", "qbq gg").Succeeded());
            Assert.Equal(2, wheel.Run(environment, "python", "-m", "colorgen", "nonsense").ExitCode);
        }
    }

    [Fact]
    public void The_tests_in_Python_pass() => wheel.Run(
        wheel.FromWheel, "python", "-W", "error",
        Path.Combine(Checkout.Root, "tests", "ColorGen.Package.Tests", "Python", "package_test.py")).Succeeded();

    [Fact]
    public void The_package_passes_the_type_checker()
    {
        string python = Path.Combine(wheel.FromWheel, "bin", "python");

        Command.Run(wheel.NewFolder(), "env", ["mypy", "--strict", "--python-executable", python,
            "-m", "colorgen", "-m", "colorgen.__main__", "-m", "colorgen._cache", "-m", "colorgen._tool"]).Succeeded();
    }
}
