using System.Collections.ObjectModel;

namespace Tft28.Ui.Tests.Languages;

/// <summary>The texts that a widget is built with are translated, and no others.</summary>
public sealed class TextRuleTests
{
    private static readonly Dictionary<string, Func<Widget>> Built = new()
    {
        ["Label"] = () => new Label("Water"),
        ["Badge"] = () => new Badge("Water"),
        ["Button"] = () => new Button("") { Text = "Water" },
        ["Switch"] = () => new Switch("Water"),
        ["Lamp"] = () => new Lamp("Water"),
        ["TitleBar"] = () => new TitleBar("Water"),
        ["Toast"] = () => new Toast("Water"),
        ["Tab"] = () => new Tabs { new Tab("Water", new Label()) },
        ["heading"] = () => new Menu { "Water" },
        ["MenuItem"] = () => new MenuItem("Water"),
        ["hint"] = () => new SettingRow("1", new Switch()) { Hint = "Water" },
        ["Gauge"] = () => new Gauge("Water") { Value = 1 },
        ["SetPoint"] = () => new SetPoint("Water"),
        ["caption"] = () => new TextField("Water"),
        ["placeholder"] = () => new TextField { Placeholder = "Water" },
        ["Dropdown"] = () => new Dropdown<int> { Placeholder = "Water" },
        ["PinPad"] = () => new PinPad((_, _) => Task.CompletedTask) { Prompt = "Water" },
        ["empty list"] = () => new ListView<int> { EmptyText = "Water" },
        ["column"] = () => new Table<string> { Columns = [new("Water", item => item)], Items = ["1"] },
        ["series"] = () => new XyPlot { Series = [new("Water"), new("2")] },
        ["limit"] = () =>
            new BarChart
            {
                Limits = [new(1, "Water")],
                Axis = new() { Minimum = 0, Maximum = 2 },
            },
    };

    private static readonly Dictionary<string, Func<Widget>> Data = new()
    {
        ["Verbatim"] = () => new Column { new MenuItem("Water") }.Verbatim(),
        ["Detail"] = () => new MenuItem("1") { Detail = "Water" },
        ["value"] = () => new TextField { Value = "Water" },
        ["list"] = () => new ListView<string> { Items = ["Water"] },
        ["cell"] = () => new Table<string> { Columns = [new("1", item => item)], Items = ["Water"] },
        ["RadioGroup"] = () => new RadioGroup<string> { Items = ["Water"] },
        ["Segments"] = () => new Segments<string> { Items = ["Water"] },
        ["Roller"] = () => new Roller<string> { Items = ["Water"], Value = "Water" },
        ["Dropdown"] = () => new Dropdown<string> { Items = ["Water"], Value = "Water" },
        ["binding"] = () => new Label("Gift").Bind(new Meter(), (label, _) => label.Text = "Water"),
        ["parent's binding"] = () => new TitleBar().Bind(new Meter(), (bar, _) => bar.Text = "Water"),
        ["children"] = () =>
            new Wrap().BindChildren(new ObservableCollection<string> { "Water" }, run => new Badge(run).Verbatim()),
    };

    public static TheoryData<string> BuiltCases => [.. Built.Keys];

    public static TheoryData<string> DataCases => [.. Data.Keys];

    private static HarnessOptions German =>
        new()
        {
            Culture = Phrases.German,
            Localizer = new Phrases(
                ("Water", "Wasser"),
                ("Poison", "Gift"),
                ("Gift", "Geschenk"),
                ("Door {0}", "Tür {0}")
            ),
        };

    [Theory]
    [MemberData(nameof(BuiltCases))]
    public void A_text_that_a_widget_is_built_with_follows_the_language(string name)
    {
        using var ui = UiHarness.Show(Built[name], German);
        Assert.Contains("Wasser", ui.PaintedTexts());

        ui.Run(() => ui.Screen.Language = StockLanguage.All[0].Culture);
        Assert.Contains("Water", ui.PaintedTexts());

        ui.Run(() => ui.Screen.Language = StockLanguage.Pseudo.Culture);
        Assert.Contains("Wààtéér", ui.PaintedTexts());
        ui.VerifyGlass();
    }

    [Theory]
    [MemberData(nameof(BuiltCases))]
    public void The_audit_finds_it_if_it_has_no_translation(string name)
    {
        using var ui = UiHarness.Show(Built[name], new() { Culture = Phrases.German, Localizer = new Phrases() });

        var quoted = name == "PinPad" ? "its secret text" : "\"Water\"";
        Assert.Contains($"has no translation of {quoted} for de-DE", $"{Assert.Single(Untranslated(ui))}");
    }

    [Theory]
    [MemberData(nameof(DataCases))]
    public void Data_is_shown_as_it_is_and_is_no_finding(string name)
    {
        using var ui = UiHarness.Show(Data[name], German);
        Assert.Contains("Water", ui.PaintedTexts());

        ui.Run(() => ui.Screen.Language = new("fr"));

        Assert.Contains("Water", ui.PaintedTexts());
        Assert.Empty(Untranslated(ui));
    }

    [Fact]
    public void A_text_that_is_assigned_later_stays_through_a_change_of_language_and_a_move()
    {
        var label = new Label("Water");
        var column = new Column { label };
        using var ui = UiHarness.Show(column, German);

        ui.Run(() => label.Text = "Cancel");
        ui.Run(() => ui.Screen.Language = new("fr"));
        ui.Run(() => column.Children.Remove(label));
        ui.Run(() => column.Add(label));

        Assert.Equal("Cancel", label.Text);
    }

    [Fact]
    public void Nothing_is_translated_twice_and_a_translation_that_a_widget_is_built_with_follows_the_language()
    {
        var column = new Column { new Label("Poison"), new Label("Poison").Localize(), new Label("Gift") };
        using var ui = UiHarness.Show(column, German);

        ui.Run(() => column.Children.OfType<Label>().First().Localize());
        ui.Run(() => column.Add(new Label(column.Translate("Poison"))));
        ui.Run(() => column.Add(new Label(column.Translate("Door {0}", 1.5))));
        Assert.Equal(["Gift", "Gift", "Geschenk", "Gift", "Tür 1,5"], ui.PaintedTexts());
        Assert.Empty(Untranslated(ui));

        ui.Run(() => ui.Screen.Culture = StockLanguage.All[0].Culture);
        Assert.Equal(["Poison", "Poison", "Gift", "Poison", "Door 1.5"], ui.PaintedTexts());
    }

    [Fact]
    public void A_verbatim_dialog_still_translates_its_stock_button()
    {
        using var ui = UiHarness.Show(new Page(), German);

        ui.Run(() => ui.Screen.Navigator.Push(new MessageDialog("Cancel", confirm: "Water").Verbatim()));

        Assert.Equal(["Cancel", "Abbrechen", "Water"], ui.PaintedTexts());
    }

    [Fact]
    public void The_audit_finds_a_call_that_has_no_translation()
    {
        var label = new Label().Localize(label => label.Text = label.Translate("{0} left", 3));
        using var ui = UiHarness.Show(label, German);

        Assert.Contains("\"{0} left\"", $"{Assert.Single(Untranslated(ui))}");
    }

    [Theory]
    [InlineData("12.5 kWh", false)]
    [InlineData("°C", false)]
    [InlineData("ml/min", false)]
    [InlineData("CH1 USB", false)]
    [InlineData("{0:F1} bar", false)]
    [InlineData("STOP", true)]
    [InlineData("off", true)]
    [InlineData("3 doors", true)]
    public void Numbers_and_units_need_no_translation(string text, bool isFinding)
    {
        using var ui = UiHarness.Show(new Label(text), German);

        Assert.Equal(isFinding, Untranslated(ui).Count > 0);
    }

    [Fact]
    public void The_audit_wants_no_translation_without_a_localizer_or_in_the_source_language()
    {
        using var plain = UiHarness.Show(new Label("Pump"), new() { Culture = Phrases.German });
        using var english = UiHarness.Show(
            new Label("Pump"),
            new() { Culture = new("en-GB"), Localizer = new Phrases() }
        );
        var options = German;
        options.SourceLanguage = new("de");
        using var german = UiHarness.Show(new Label("Pumpe"), options);

        Assert.All([plain, english, german], ui => Assert.Empty(ui.AuditFindings()));
    }

    [Fact]
    public void The_pseudo_language_finds_a_text_that_will_not_fit_and_keeps_its_arguments()
    {
        var button = new Button("Operate") { Width = 90, HorizontalAlignment = Align.Start };
        using var ui = UiHarness.Show(new Column { button }, new() { Localizer = new Phrases() });
        ui.Audit();

        ui.Run(() => ui.Screen.Language = StockLanguage.Pseudo.Culture);

        Assert.Equal(AuditRule.CutText, Assert.Single(ui.AuditFindings()).Rule);
        Assert.Equal("Döööör 1.5e+0 a", button.Translate("Door {0:0.0e+0} {1}", 1.5, "a"));
    }

    private static List<AuditFinding> Untranslated(UiHarness ui) =>
        [.. ui.AuditFindings().Where(finding => finding.Rule == AuditRule.Untranslated)];
}
