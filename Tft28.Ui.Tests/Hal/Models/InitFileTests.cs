using System.Text;

namespace Tft28.Ui.Tests.Hal;

public sealed class InitFileTests : IDisposable
{
    private const string Text =
        "delay 5\ncommand 0x11\ndelay 120\ndelay 30\ncommand 0x3A 0x55\ncommand 178 12 0x0c 0\n";
    private const string Header = "4D49504920444249" + "00000000000000";
    private const string Binary = Header + "01" + "000105" + "1100" + "000178" + "00011E" + "3A0155" + "B2030C0C00";
    private const string Expected = "00()5 11()150 3A(55)0 B2(0C0C00)0";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_binary_form_and_every_hand_saved_text_give_the_same_steps() =>
        Assert.All(HandSaved.Forms(Text).Append(Convert.FromHexString(Binary)), file =>
            Assert.Equal(Expected, Show(Load(file)))
        );

    [Fact]
    public void A_whole_start_up_fits_on_one_line() =>
        Assert.Equal(Expected, Show(InitFile.Parse(Text.Replace("\n", "; ") + "# not; this", "Startup")));

    [Theory]
    [InlineData("command 1\r\n\r\ncomand 2", "line 3: 'comand' is neither")]
    [InlineData("command 1; command 0x100", "line 1, step 2: '0x100' is not a number from 0 to 255")]
    [InlineData("command 3A", "line 1: '3A' is not a number")]
    [InlineData("command -1", "line 1: '-1' is not a number")]
    [InlineData("command 36 08", "line 1: '08' could be decimal or hexadecimal")]
    [InlineData("command", "line 1: the command's number is missing")]
    [InlineData("delay 120 ms", "line 1: a delay takes one number")]
    [InlineData("delay 9000\ncommand 1\ndelay 1001", "the delays add up to 10001 ms")]
    [InlineData("# nothing", "holds no commands")]
    [InlineData("\u001B[2J", "line 1: '?[2J'")]
    public void Wrong_text_names_its_line(string text, string reason) =>
        AssertRefused(Encoding.UTF8.GetBytes(text), reason);

    [Theory]
    [InlineData(Header + "01", "byte 16: the file ends before")]
    [InlineData(Header + "021100", "byte 15: the format's version is 2")]
    [InlineData("4D49504920444249" + "00002000000000" + "011100", "byte 10: seven zero bytes")]
    [InlineData(Header + "0111003A0255", "byte 18: the file ends in the middle of command 0x3A")]
    [InlineData(Header + "01110029", "byte 18: the file ends in the middle of command 0x29")]
    public void A_wrong_binary_names_its_byte(string hex, string reason) =>
        AssertRefused(Convert.FromHexString(hex), reason);

    [Fact]
    public void The_limits_are_64_KB_and_255_parameters()
    {
        var longest = "command 0xE0" + string.Concat(Enumerable.Repeat(" 7", 255));

        Assert.Equal(255, Load(Encoding.UTF8.GetBytes(longest.PadRight(65536)))[0].Parameters.Count);
        AssertRefused(Encoding.UTF8.GetBytes(longest.PadRight(65537)), "over 64 KB");
        AssertRefused(Encoding.UTF8.GetBytes(longest + " 7"), "at most 255 parameters");
    }

    [Fact]
    public void A_path_that_is_no_file_is_explained()
    {
        Assert.Contains("does not exist", Assert.Throws<SetupException>(() => InitFile.Load(_folder["none"])).Message);
        Assert.Contains("is a folder", Assert.Throws<SetupException>(() => InitFile.Load(_folder.Path)).Message);
        Assert.Contains("not the path of a file", Assert.Throws<SetupException>(() => InitFile.Load("")).Message);
    }

    [Fact]
    public void Utf16_without_a_byte_order_mark_is_refused_with_the_cause()
    {
        var error = Assert.Throws<SetupException>(() => InitFile.Read(Encoding.Unicode.GetBytes(Text), "panel"));

        Assert.Contains("UTF-16 with no byte order mark", error.Message);
        HandSaved.AssertTidy(error, "panel");
    }

    [Fact]
    public void Damaged_files_are_read_or_refused_tidily()
    {
        byte[][] files =
        [
            Convert.FromHexString(Binary),
            Encoding.UTF8.GetBytes(Text),
            Encoding.Unicode.GetBytes("\uFEFF" + Text),
        ];

        Fuzz.Run(6000, files, file => Fuzz.Accepts(
                () => InitFile.Read(file, "panel"),
                steps =>
                {
                    Assert.NotEmpty(steps);
                    Assert.InRange(steps.Sum(step => step.WaitMs), 0, 10_000);
                },
                (SetupException error) => HandSaved.AssertTidy(error, "panel")
            ));
    }

    private static string Show(IEnumerable<PanelCommand> steps) =>
        string.Join(
            ' ',
            steps.Select(step =>
                $"{(byte)step.Command:X2}({Convert.ToHexString([.. step.Parameters ?? []])}){step.WaitMs}"
            )
        );

    private IReadOnlyList<PanelCommand> Load(byte[] file)
    {
        File.WriteAllBytes(_folder["panel"], file);
        return InitFile.Load(_folder["panel"]);
    }

    private void AssertRefused(byte[] file, string reason)
    {
        var error = Assert.Throws<SetupException>(() => Load(file));
        Assert.Contains(reason, error.Message);
        HandSaved.AssertTidy(error, _folder["panel"]);
    }
}
