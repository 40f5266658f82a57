using System.Globalization;
using System.Runtime.CompilerServices;

namespace Tft28.Ui;

/// <summary>Applies the settings that bear on every widget: the theme, the rotation and the language.</summary>
internal sealed class ScreenAppearance(
    UiContext context,
    RootWidget root,
    RenderPipeline pipeline,
    InputManager input,
    LanguageSettings language
)
{
    public Theme Theme
    {
        get => pipeline.Themes.Chosen;
        set
        {
            ArgumentNullException.ThrowIfNull(value, nameof(Theme));
            root.VerifyAccess();
            if (value != Theme)
            {
                pipeline.Themes.Chosen = value;
                pipeline.Themes.Fit(pipeline.Size);
                LayOutAgain();
            }
        }
    }

    public bool ScalesToPanel
    {
        get => pipeline.Themes.ScalesToPanel;
        set
        {
            root.VerifyAccess();
            if (value != ScalesToPanel)
            {
                pipeline.Themes.ScalesToPanel = value;
                pipeline.Themes.Fit(pipeline.Size);
                LayOutAgain();
            }
        }
    }

    public Rotation Rotation
    {
        get => pipeline.Rotation;
        set
        {
            if (!Enum.IsDefined(value))
            {
                throw new ArgumentOutOfRangeException(
                    nameof(value),
                    $"A rotation of {value} is not possible. Use 0, 90, 180 or 270."
                );
            }

            root.VerifyAccess();
            if (value != Rotation)
            {
                pipeline.Rotation = value;
                LayOutAgain();
                input.TouchReader?.Rotation = value;
                context.Damage.Unsettle(new Rect(pipeline.Size), default, depth: 0);
                input.Touches.Cancel(_ => true);
            }
        }
    }

    public LanguageSettings Language { get; private set; } = language;

    public void SetLanguage(LanguageSettings settings, [CallerMemberName] string setting = "")
    {
        root.VerifyAccess("the language or culture");
        if (settings.IsSameAs(Language))
        {
            return;
        }

        UseLanguage(settings);
        LayOutAgain(setting);
        WidgetTexts.FollowLanguage(root);
        WidgetAttachments.QueueBindingsBelow(root);
        if (context.Dispatcher.OwnerThread != 0)
        {
            context.Translator.LendToThread();
        }
    }

    /// <summary>Makes the translator note what it lacks, in any language but this one.</summary>
    public void NoteUntranslatedTexts(CultureInfo source) => UseLanguage(Language with { SourceLanguage = source });

    public void RefreshTimes()
    {
        root.VerifyAccess("the times");
        LayOutAgain();
        WidgetAttachments.QueueBindingsBelow(root);
    }

    private void UseLanguage(LanguageSettings settings)
    {
        Language = settings;
        context.Translator = settings.CreateTranslator();
    }

    private void LayOutAgain([CallerMemberName] string setting = "")
    {
        context.RepaintListener?.OnSettingChanged(setting);
        root.LayOutAfresh();
        input.Focus.RevealAgain();
    }
}
