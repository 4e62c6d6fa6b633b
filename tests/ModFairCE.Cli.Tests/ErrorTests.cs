namespace ModFairCE.Cli.Tests;

public class ErrorTests
{
    [Theory]
    [InlineData("There is no command 'slove'. The commands are assess, solve, ", "slove")]
    [InlineData("GRAPH is missing", "solve")]
    [InlineData("missing.gr: there is no such file", "solve", "missing.gr")]
    [InlineData("@missing: there is no such file", "inspect", "@missing")]
    [InlineData("There is no option --dleta. Did you mean --delta?", "solve", "--dleta", "0", "x.gr")]
    [InlineData("'y.gr'", "solve", "x.gr", "y.gr")]
    [InlineData("not both", "solve", "-", "--groups", "-")]
    [InlineData("groups are needed", "solve", "docs/examples/figure1.edges", "--delta", "0")]
    public async Task Bad_usage_gets_one_message_and_exit_2(string cause, params string[] arguments) =>
        (await Run.ModfairAsync(arguments)).AssertRefused(cause);

    [Theory]
    [InlineData("negative", "--delta", "-1")]
    [InlineData("--delta takes a decimal", "--delta", "0,5")]
    [InlineData("--delta", "--delta")]
    [InlineData("Give one of them", "--delta", "0", "--delta-norm", "0")]
    [InlineData("--variant takes editing, deletion or completion, not '1'", "--variant", "1")]
    [InlineData("--threads takes a whole number from 1", "--threads", "0")]
    [InlineData("--time-limit takes a number of seconds above 0", "--time-limit", "NaN")]
    [InlineData("above 0 and below 1", "--error-probability", "2")]
    [InlineData("--share takes GROUP=MIN..MAX", "--share", "red")]
    [InlineData("one group only", "--compare", "red", "--delta", "0")]
    [InlineData("End the name in", "--out", "result.xyz")]
    [InlineData("its folder does not exist", "--out", "no/such/folder.csv")]
    [InlineData("Two outputs would go to standard output", "--edits", "-", "--json")]
    public async Task A_bad_flag_gets_one_message_and_exit_2(string cause, params string[] flags) =>
        (await Run.ModfairAsync(["solve", .. Run.Figure1, .. flags])).AssertRefused(cause);

    [Fact]
    public async Task A_malformed_line_is_named() =>
        (await Run.ModfairAsync(["solve", "-"], "p cep 3 2\n1 2\n2 x\n")).AssertRefused(
            "standard input, line 3: 'x' is not a vertex");

    [Fact]
    public async Task A_full_disk_exits_with_1_and_still_prints_the_answer()
    {
        Assert.SkipUnless(File.Exists("/dev/full"), "This system has no device that is always full.");

        var run = await Run.ModfairAsync(["solve", .. Run.Figure1, "--edits", "/dev/full"]);

        Assert.Equal(1, run.Exit);
        Assert.StartsWith("5 edits", run.Output);
        Assert.StartsWith("modfair: ", Assert.Single(run.Errors.TrimEnd().Split('\n')));
    }
}
