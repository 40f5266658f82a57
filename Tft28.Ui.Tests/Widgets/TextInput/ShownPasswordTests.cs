using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging.Testing;
using Tft28.Ui.Simulator;

namespace Tft28.Ui.Tests.Widgets;

/// <summary>With its eye open a password is on the glass, and must be nowhere else.</summary>
public sealed class ShownPasswordTests : IDisposable
{
    /// <summary>No other text has these letters, so one of them alone is a leak.</summary>
    private const string Password = "ζξψ";

    private readonly TextField _field = new("Password") { IsPassword = true, CanReveal = true };
    private readonly FakeLogger _log = new();
    private readonly UiHarness _ui;

    public ShownPasswordTests() =>
        _ui = UiHarness.Show(
            new Page
            {
                Content = new Column { _field, new Button("Other") },
            },
            new() { Logger = _log }
        );

    public void Dispose() => _ui.Dispose();

    [Theory]
    [InlineData(true, false)]
    [InlineData(true, true)]
    [InlineData(false, false)]
    public void The_inspector_and_a_recording_get_it_only_from_a_field_that_is_no_password(
        bool isPassword,
        bool usesEditor
    )
    {
        _ui.Run(() => _field.IsPassword = isPassword);
        var viewer = new Viewer(null, new ViewerContext(_ui.Screen, _ui.Module) { AllowsControl = true });
        using var inspector = new InspectorTool(viewer);
        using var recorder = new RecordTool(viewer);
        var told = new StringBuilder();
        Send(inspector, "inspect", "tree");
        Send(recorder, "record", "on");

        TypeInPlainSight(Password, usesEditor);
        Collect();
        _ui.PressKey();
        Collect();
        _ui.Run(() => _field.IsVisible = !isPassword);
        Collect();

        Assert.Equal(Password, _field.Value);
        Assert.Contains("\"tree\"", told.ToString());
        Assert.Contains("\"recording\"", told.ToString());
        Assert.Equal(!isPassword, Leaks(told.ToString()));

        void Send(ITool tool, string type, string argument)
        {
            Assert.True(tool.TryHandleAsync(type, argument, TestEnds).AsTask().IsCompletedSuccessfully);
            _ui.Settle();
        }

        void Collect()
        {
            for (var round = 0; round < 2; round++)
            {
                _ui.Advance(Ms(300));
                inspector.Tick();
                recorder.Tick();
            }

            foreach (var json in viewer.TakeUnsent())
            {
                told.Append(JsonNode.Parse(json).ToJsonString());
            }
        }
    }

    [Theory]
    [InlineData("hidden")]
    [InlineData("removed")]
    [InlineData("covered")]
    [InlineData("cleared")]
    public void The_remote_view_gets_no_picture_with_it_however_it_goes(string way)
    {
        using var remote = new ScreenRemote(_ui.Screen);
        TypeInPlainSight(Password, usesEditor: false);
        Assert.Null(Capture());

        Action leave = way switch
        {
            "hidden" => () => _field.IsVisible = false,
            "removed" => () => ((Column)_field.Parent).Children.Remove(_field),
            "covered" => () => _ui.Screen.Navigator.Push(new Page()),
            _ => Clear,
        };
        leave();
        var pictures = Enumerable.Range(0, 40).Select(_ => Capture()).OfType<uint[]>().ToList();

        // Any picture that gets out is the last one, in which nothing of the text is left.
        Assert.NotEmpty(pictures);
        Assert.All(pictures, picture => Assert.Equal(pictures[^1], picture));

        void Clear()
        {
            _ui.Screen.Focus = null;
            _field.Value = "";
            _field.Revert();
            _field.IsPassword = false;
        }

        uint[] Capture()
        {
            var capture = remote.CaptureAsync();
            _ui.Advance(Ms(17));
            if (capture is not { IsCompletedSuccessfully: true, Result: { } picture })
            {
                return null;
            }

            var pixels = new uint[picture.Size.Width * picture.Size.Height];
            picture.CopyTo(pixels);
            return pixels;
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Neither_the_log_nor_an_audit_nor_the_error_of_a_handler_quotes_it(bool usesEditor)
    {
        _field.ValueChanged += (_, _) => throw new InvalidOperationException("Cannot join.");

        // The font lacks the last character, which an audit would quote.
        TypeInPlainSight(Password + "鍵", usesEditor);
        var audit = Assert.Throws<UiTestException>(() => _ui.Audit());
        var tree = _ui.CaptureText();
        var error = Assert.Throws<UiTestException>(() => _ui.PressKey());

        var logged = string.Join(
            '\n',
            _log.Collector.GetSnapshot().Select(entry => $"{entry.Message} {entry.Exception}")
        );
        Assert.Contains("TextField", logged);
        Assert.All([logged, audit.Message, tree, error.ToString()], text => Assert.False(Leaks(text), text));
    }

    private static bool Leaks(string text) =>
        Password.Any(letter =>
            text.Contains(letter) || text.Contains($"u{(int)letter:X4}", StringComparison.OrdinalIgnoreCase)
        );

    private void TypeInPlainSight(string text, bool usesEditor)
    {
        if (usesEditor)
        {
            _ui.Tap(_field);
        }

        if (_field.IsPassword)
        {
            _ui.Tap("Show password");
        }
        else
        {
            _ui.TurnTo(_field);
        }

        _ui.Type(text);
        Assert.Contains(text, _ui.PaintedTexts());
    }
}
