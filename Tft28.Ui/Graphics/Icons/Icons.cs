// Written by eng/extract-icons. The outlines are Google's Material Icons, under the Apache License 2.0: see LICENSE.txt here.
namespace Tft28.Ui;

/// <summary>The embedded icons.</summary>
public static class Icons
{
    /// <summary>The Material icon <c>add</c>.</summary>
    public static IconShape Add => field ??= new("M19 13H13V19H11V13H5V11H11V5H13V11H19Z");

    /// <summary>The Material icon <c>notifications</c>.</summary>
    public static IconShape Alarm => field ??= new("M18 16 20 18V19H4V18L6 16V11Q6 8.7 7.2 6.9Q8.4 5.2 10.5 4.7V4Q10.5 3.4 10.9 2.9Q11.3 2.5 12 2.5Q12.7 2.5 13.1 2.9Q13.5 3.4 13.5 4V4.7Q15.6 5.2 16.8 6.9Q18 8.7 18 11ZM12 22Q11.2 22 10.6 21.4Q10 20.9 10 20H14Q14 20.8 13.4 21.4Q12.8 22 12 22Z");

    /// <summary>The Material icon <c>notifications_off</c>.</summary>
    public static IconShape AlarmOff => field ??= new("M18 14.7 9 5.2Q9.2 5.2 9.4 5.1Q9.7 5 9.8 4.9H9.8L10.1 4.8Q10.1 4.8 10.3 4.7Q10.4 4.7 10.5 4.7V4Q10.5 3.4 10.9 2.9Q11.3 2.5 12 2.5Q12.7 2.5 13.1 2.9Q13.5 3.4 13.5 4V4.7Q15.6 5.2 16.8 6.9Q18 8.7 18 11ZM10 20H14Q14 20.9 13.4 21.4Q12.8 22 12 22Q11.2 22 10.6 21.4Q10 20.9 10 20ZM7.8 6.1Q9 7.3 13.7 12.2Q18.5 17.1 21 19.7L19.7 21L17.7 19H4V18L6 16V11Q6 9 6.8 7.5L4 4.8L5.2 3.5Z");

    /// <summary>The Material icon <c>arrow_downward</c>.</summary>
    public static IconShape ArrowDown => field ??= new("M20 12 12 20 4 12 5.4 10.6 11 16.2V4H13V16.2L18.6 10.6Z");

    /// <summary>The Material icon <c>arrow_upward</c>.</summary>
    public static IconShape ArrowUp => field ??= new("M4 12 12 4 20 12 18.6 13.4 13 7.8V20H11V7.8L5.4 13.4Z");

    /// <summary>The Material icon <c>arrow_back</c>.</summary>
    public static IconShape Back => field ??= new("M20 11V13H7.8L13.4 18.6L12 20L4 12L12 4L13.4 5.4L7.8 11Z", mirrors: true);

    /// <summary>The Material icon <c>backspace</c>.</summary>
    public static IconShape Backspace => field ??= new("M19 15.6 15.4 12 19 8.4 17.6 7 14 10.6 10.4 7 9 8.4 12.6 12 9 15.6 10.4 17 14 13.4 17.6 17ZM22 3Q22.8 3 23.4 3.6Q24 4.2 24 5V19Q24 19.8 23.4 20.4Q22.8 21 22 21H7Q6 21 5.4 20.1L0 12L5.4 3.9Q6 3 7 3Z", mirrors: true);

    /// <summary>The Material icon <c>battery_full</c>.</summary>
    public static IconShape Battery => field ??= new("M15.7 4Q16.2 4 16.6 4.4Q17 4.8 17 5.3V20.7Q17 21.2 16.6 21.6Q16.2 22 15.7 22H8.3Q7.8 22 7.4 21.6Q7 21.2 7 20.7V5.3Q7 4.8 7.4 4.4Q7.8 4 8.3 4H10V2H14V4Z");

    /// <summary>The Material icon <c>battery_alert</c>.</summary>
    public static IconShape BatteryLow => field ??= new("M13 14V9H11V14ZM13 18V16H11V18ZM15.7 4Q16.2 4 16.6 4.4Q17 4.8 17 5.3V20.7Q17 21.2 16.6 21.6Q16.2 22 15.7 22H8.3Q7.8 22 7.4 21.6Q7 21.2 7 20.7V5.3Q7 4.8 7.4 4.4Q7.8 4 8.3 4H10V2H14V4Z");

    /// <summary>The Material icon <c>bluetooth</c>.</summary>
    public static IconShape Bluetooth => field ??= new("M14.9 16.3 13 14.4V18.2ZM13 5.8V9.6L14.9 7.7ZM17.7 7.7 13.4 12 17.7 16.3 12 22H11V14.4L6.4 19L5 17.6L10.6 12L5 6.4L6.4 5L11 9.6V2H12Z");

    /// <summary>The Material icon <c>bolt</c>.</summary>
    public static IconShape Bolt => field ??= new("M11 21H10L11 14H7.5Q6.8 14 7.1 13.4Q7.3 13.1 7.2 13.2Q9.6 9 13 3H14L13 10H16.5Q17.2 10 16.9 10.6Z");

    /// <summary>The Material icon <c>brightness_medium</c>.</summary>
    public static IconShape Brightness => field ??= new("M12 18Q14.5 18 16.2 16.2Q18 14.5 18 12Q18 9.5 16.2 7.8Q14.5 6 12 6ZM20 15.3V20H15.3L12 23.3L8.7 20H4V15.3L0.7 12L4 8.7V4H8.7L12 0.7L15.3 4H20V8.7L23.3 12Z");

    /// <summary>The Material icon <c>calendar_today</c>.</summary>
    public static IconShape Calendar => field ??= new("M20 21V8H4V21ZM20 3Q20.8 3 21.4 3.6Q22 4.2 22 5V21Q22 21.8 21.4 22.4Q20.8 23 20 23H4Q3.2 23 2.6 22.4Q2 21.8 2 21V5Q2 4.2 2.6 3.6Q3.2 3 4 3H5V1H7V3H17V1H19V3Z");

    /// <summary>The Material icon <c>photo_camera</c>.</summary>
    public static IconShape Camera => field ??= new("M8.5 15.5Q9.9 17 12 17Q14.1 17 15.5 15.5Q17 14.1 17 12Q17 9.9 15.5 8.5Q14.1 7 12 7Q9.9 7 8.5 8.5Q7 9.9 7 12Q7 14.1 8.5 15.5ZM9 2H15L16.8 4H20Q20.8 4 21.4 4.6Q22 5.2 22 6V18Q22 18.8 21.4 19.4Q20.8 20 20 20H4Q3.2 20 2.6 19.4Q2 18.8 2 18V6Q2 5.2 2.6 4.6Q3.2 4 4 4H7.2ZM9.8 14.2Q8.8 13.3 8.8 12Q8.8 10.7 9.8 9.8Q10.7 8.8 12 8.8Q13.3 8.8 14.2 9.8Q15.2 10.7 15.2 12Q15.2 13.3 14.2 14.2Q13.3 15.2 12 15.2Q10.7 15.2 9.8 14.2Z");

    /// <summary>The Material icon <c>credit_card</c>.</summary>
    public static IconShape Card => field ??= new("M20 8V6H4V8ZM20 18V12H4V18ZM20 4Q20.9 4 21.4 4.6Q22 5.2 22 6V18Q22 18.8 21.4 19.4Q20.9 20 20 20H4Q3.1 20 2.6 19.4Q2 18.8 2 18V6Q2 5.2 2.6 4.6Q3.1 4 4 4Z");

    /// <summary>The Material icon <c>shopping_cart</c>.</summary>
    public static IconShape Cart => field ??= new("M15.6 18.6Q16.2 18 17 18Q17.8 18 18.4 18.6Q19 19.2 19 20Q19 20.8 18.4 21.4Q17.8 22 17 22Q16.2 22 15.6 21.4Q15 20.8 15 20Q15 19.2 15.6 18.6ZM1 2H4.3L5.2 4H20Q20.4 4 20.7 4.3Q21 4.6 21 5Q21 5.1 20.9 5.5L17.3 12Q16.7 13 15.6 13H8.1L7.2 14.6L7.2 14.8Q7.2 15 7.4 15H19V17H7Q6.2 17 5.6 16.4Q5 15.8 5 15Q5 14.5 5.2 14.1L6.6 11.6L3 4H1ZM5.6 18.6Q6.2 18 7 18Q7.8 18 8.4 18.6Q9 19.2 9 20Q9 20.8 8.4 21.4Q7.8 22 7 22Q6.2 22 5.6 21.4Q5 20.8 5 20Q5 19.2 5.6 18.6Z");

    /// <summary>The Material icon <c>show_chart</c>.</summary>
    public static IconShape Chart => field ??= new("M3.5 18.5 2 17 9.5 9.5 13.5 13.5 20.6 5.5 22 6.9 13.5 16.5 9.5 12.5Z");

    /// <summary>The Material icon <c>check</c>.</summary>
    public static IconShape Check => field ??= new("M9 16.2 19.6 5.6 21 7 9 19 3.4 13.4 4.8 12Z");

    /// <summary>The Material icon <c>check_circle</c>.</summary>
    public static IconShape CheckCircle => field ??= new("M10 17 19 8 17.6 6.6 10 14.2 6.4 10.6 5 12ZM4.9 4.9Q7.9 2 12 2Q16.1 2 19.1 4.9Q22 7.9 22 12Q22 16.1 19.1 19.1Q16.1 22 12 22Q7.9 22 4.9 19.1Q2 16.1 2 12Q2 7.9 4.9 4.9Z");

    /// <summary>The Material icon <c>expand_more</c>.</summary>
    public static IconShape ChevronDown => field ??= new("M16.6 8.6 18 10 12 16 6 10 7.4 8.6 12 13.2Z");

    /// <summary>The Material icon <c>chevron_right</c>.</summary>
    public static IconShape ChevronEnd => field ??= new("M10 6 16 12 10 18 8.6 16.6 13.2 12 8.6 7.4Z", mirrors: true);

    /// <summary>The Material icon <c>chevron_left</c>.</summary>
    public static IconShape ChevronStart => field ??= new("M15.4 7.4 10.8 12 15.4 16.6 14 18 8 12 14 6Z", mirrors: true);

    /// <summary>The Material icon <c>expand_less</c>.</summary>
    public static IconShape ChevronUp => field ??= new("M12 8 18 14 16.6 15.4 12 10.8 7.4 15.4 6 14Z");

    /// <summary>The Material icon <c>schedule</c>.</summary>
    public static IconShape Clock => field ??= new("M12.5 7V12.2L17 14.9L16.3 16.2L11 13V7ZM6.4 17.6Q8.7 20 12 20Q15.3 20 17.6 17.6Q20 15.3 20 12Q20 8.7 17.6 6.4Q15.3 4 12 4Q8.7 4 6.4 6.4Q4 8.7 4 12Q4 15.3 6.4 17.6ZM4.9 4.9Q7.9 2 12 2Q16.1 2 19.1 4.9Q22 7.9 22 12Q22 16.1 19.1 19.1Q16.1 22 12 22Q7.9 22 4.9 19.1Q2 16.1 2 12Q2 7.9 4.9 4.9Z");

    /// <summary>The Material icon <c>close</c>.</summary>
    public static IconShape Close => field ??= new("M19 6.4 13.4 12 19 17.6 17.6 19 12 13.4 6.4 19 5 17.6 10.6 12 5 6.4 6.4 5 12 10.6 17.6 5Z");

    /// <summary>The Material icon <c>cloud</c>.</summary>
    public static IconShape Cloud => field ??= new("M19.4 10Q21.3 10.2 22.6 11.6Q24 13 24 15Q24 17.1 22.5 18.5Q21 20 19 20H6Q3.5 20 1.8 18.3Q0 16.5 0 14Q0 11.8 1.6 10.1Q3.1 8.3 5.3 8.1Q6.3 6.2 8.1 5.1Q9.9 4 12 4Q14.5 4 16.7 5.8Q18.9 7.5 19.4 10Z");

    /// <summary>The Material icon <c>delete</c>.</summary>
    public static IconShape Delete => field ??= new("M19 4V6H5V4H8.5L9.5 3H14.5L15.5 4ZM6 19V7H18V19Q18 19.8 17.4 20.4Q16.8 21 16 21H8Q7.2 21 6.6 20.4Q6 19.8 6 19Z");

    /// <summary>The Material icon <c>download</c>.</summary>
    public static IconShape Download => field ??= new("M5 20H19V18H5ZM19 9H15V3H9V9H5L12 16Z");

    /// <summary>The Material icon <c>water_drop</c>.</summary>
    public static IconShape Drop => field ??= new("M12 2Q4 8.8 4 13.8Q4 15.7 4.6 17.2Q5.3 18.7 6.4 19.8Q7.5 20.9 9 21.4Q10.4 22 12 22Q13.6 22 15 21.4Q16.5 20.9 17.6 19.8Q18.7 18.7 19.4 17.2Q20 15.7 20 13.8Q20 8.8 12 2ZM7.8 14Q8.1 14 8.3 14.2Q8.5 14.3 8.6 14.6Q8.8 15.8 9.4 16.4Q10 17 10.8 17.3Q11.5 17.5 12.2 17.5Q12.5 17.5 12.8 17.7Q13 17.9 13 18.2Q13 18.6 12.8 18.8Q12.6 19 12.3 19Q11.2 19.1 10.1 18.7Q9 18.2 8.2 17.3Q7.4 16.4 7.1 14.9Q7 14.5 7.3 14.3Q7.5 14 7.8 14Z");

    /// <summary>The Material icon <c>edit</c>.</summary>
    public static IconShape Edit => field ??= new("M20.7 7 18.9 8.9 15.1 5.1 17 3.3Q17.2 3 17.7 3Q18.1 3 18.4 3.3L20.7 5.6Q21 5.9 21 6.3Q21 6.8 20.7 7ZM3 17.2 14.1 6.2 17.8 9.9 6.8 21H3Z");

    /// <summary>The Material icon <c>keyboard_return</c>.</summary>
    public static IconShape Enter => field ??= new("M19 7H21V13H5.8L9.4 16.6L8 18L2 12L8 6L9.4 7.4L5.8 11H19Z");

    /// <summary>The Material icon <c>error</c>.</summary>
    public static IconShape Error => field ??= new("M13 13V7H11V13ZM13 17V15H11V17ZM4.9 4.9Q7.9 2 12 2Q16.1 2 19.1 4.9Q22 7.9 22 12Q22 16.1 19.1 19.1Q16.1 22 12 22Q7.9 22 4.9 19.1Q2 16.1 2 12Q2 7.9 4.9 4.9Z");

    /// <summary>The Material icon <c>lan</c>.</summary>
    public static IconShape Ethernet => field ??= new("M13 22H21V15H18V11H13V9H16V2H8V9H11V11H6V15H3V22H11V15H8V13H16V15H13Z");

    /// <summary>The Material icon <c>air</c>.</summary>
    public static IconShape Fan => field ??= new("M14.5 17Q14.5 17.8 14.1 18.5Q13.7 19.2 13 19.6Q12.3 20 11.5 20Q10.7 20 10 19.6Q9.3 19.2 8.9 18.5Q8.5 17.8 8.5 17H10.5Q10.5 17.4 10.8 17.7Q11.1 18 11.5 18Q11.9 18 12.2 17.7Q12.5 17.4 12.5 17Q12.5 16.6 12.2 16.3Q11.9 16 11.5 16H2V14H11.5Q12.3 14 13 14.4Q13.7 14.8 14.1 15.5Q14.5 16.2 14.5 17ZM19 6.5Q19 5.5 18.5 4.7Q18 3.9 17.2 3.5Q16.5 3 15.5 3Q14.5 3 13.7 3.5Q12.9 3.9 12.5 4.7Q12 5.5 12 6.5H14Q14 5.9 14.4 5.4Q14.9 5 15.5 5Q16.1 5 16.6 5.4Q17 5.9 17 6.5Q17 7.1 16.6 7.6Q16.1 8 15.5 8H2V10H15.5Q16.5 10 17.2 9.5Q18 9 18.5 8.2Q19 7.5 19 6.5ZM18.5 11H2V13H18.5Q19.1 13 19.6 13.4Q20 13.9 20 14.5Q20 15.1 19.6 15.6Q19.1 16 18.5 16V18Q19.5 18 20.2 17.5Q21 17.1 21.5 16.3Q22 15.5 22 14.5Q22 13.5 21.5 12.8Q21 12 20.2 11.5Q19.5 11 18.5 11Z");

    /// <summary>The Material icon <c>folder</c>.</summary>
    public static IconShape Folder => field ??= new("M10 4 12 6H20Q20.8 6 21.4 6.6Q22 7.2 22 8V18Q22 18.8 21.4 19.4Q20.8 20 20 20H4Q3.2 20 2.6 19.4Q2 18.8 2 18V6Q2 5.2 2.6 4.6Q3.2 4 4 4Z");

    /// <summary>The Material icon <c>arrow_forward</c>.</summary>
    public static IconShape Forward => field ??= new("M12 4 20 12 12 20 10.6 18.6 16.2 13H4V11H16.2L10.6 5.4Z", mirrors: true);

    /// <summary>The Material icon <c>speed</c>.</summary>
    public static IconShape Gauge => field ??= new("M12 16Q11.2 16 10.6 15.4Q10 14.8 10 14Q10 13.2 10.6 12.6L19.1 6.9L13.4 15.4Q12.8 16 12 16ZM20.4 8.6Q21 9.6 21.5 11.2Q22 12.8 22 14Q22 16.8 20.7 19Q20.1 20 18.9 20H5.1Q3.9 20 3.3 19Q2 16.8 2 14Q2 9.9 4.9 7Q7.9 4 12 4Q13.3 4 14.8 4.5Q16.4 5 17.4 5.6L15.6 6.8Q13.9 6 12 6Q8.7 6 6.4 8.3Q4 10.7 4 14Q4 16.2 5.1 18H18.9Q20 16.2 20 14Q20 12.1 19.2 10.4Z");

    /// <summary>The Material icon <c>favorite</c>.</summary>
    public static IconShape Heart => field ??= new("M12 21.3 10.5 20Q8.1 17.8 6.9 16.7Q5.8 15.6 4.4 14Q3 12.4 2.5 11.1Q2 9.8 2 8.5Q2 6.2 3.6 4.6Q5.2 3 7.5 3Q10.2 3 12 5.1Q13.8 3 16.5 3Q18.8 3 20.4 4.6Q22 6.2 22 8.5Q22 10.3 20.8 12.3Q19.5 14.2 18.1 15.7Q16.7 17.2 13.5 20.1Z");

    /// <summary>The Material icon <c>help</c>.</summary>
    public static IconShape Help => field ??= new("M15 11.2Q16 10.3 16 9Q16 7.4 14.8 6.2Q13.6 5 12 5Q10.4 5 9.2 6.2Q8 7.4 8 9H10Q10 8.2 10.6 7.6Q11.2 7 12 7Q12.8 7 13.4 7.6Q14 8.2 14 9Q14 9.8 13.4 10.4L12.2 11.7Q11 12.9 11 14.5V15H13Q13 13.5 14.2 12.2ZM13 19V17H11V19ZM4.9 4.9Q7.9 2 12 2Q16.1 2 19.1 4.9Q22 7.9 22 12Q22 16.1 19.1 19.1Q16.1 22 12 22Q7.9 22 4.9 19.1Q2 16.1 2 12Q2 7.9 4.9 4.9Z");

    /// <summary>The Material icon <c>visibility_off</c>.</summary>
    public static IconShape Hide => field ??= new("M11.9 9H12Q13.2 9 14.1 9.9Q15 10.8 15 12V12.2ZM7.5 9.8Q7 10.9 7 12Q7 14.1 8.5 15.5Q9.9 17 12 17Q13.1 17 14.2 16.5L12.7 14.9Q12.3 15 12 15Q10.8 15 9.9 14.1Q9 13.2 9 12Q9 11.7 9.1 11.3ZM2 4.3 3.3 3 21 20.7 19.7 22Q19.5 21.8 18.3 20.5Q17 19.3 16.4 18.7Q14.3 19.5 12 19.5Q8.3 19.5 5.3 17.4Q2.3 15.4 1 12Q1.5 10.8 2.6 9.3Q3.7 7.8 4.7 7Q4.2 6.5 3.2 5.4Q2.2 4.4 2 4.3ZM12 7Q11.1 7 10.2 7.4L8 5.2Q9.8 4.5 12 4.5Q15.7 4.5 18.7 6.6Q21.7 8.6 23 12Q21.8 14.8 19.5 16.7L16.6 13.8Q17 12.9 17 12Q17 9.9 15.5 8.5Q14.1 7 12 7Z");

    /// <summary>The Material icon <c>history</c>.</summary>
    public static IconShape History => field ??= new("M12 8H13.5V12.2L17 14.3L16.3 15.6L12 13ZM13 21Q11.4 21 9.6 20.2Q7.7 19.5 6.7 18.4L8.1 16.9Q10.1 19 13 19Q15.9 19 18 16.9Q20 14.9 20 12Q20 9.1 18 7.1Q15.9 5 13 5Q10.1 5 8 7.1Q6 9.1 6 12H9L5 16L4.9 15.9L1 12H4Q4 8.2 6.6 5.6Q9.3 3 13 3Q16.7 3 19.3 5.6Q22 8.2 22 12Q22 15.8 19.3 18.4Q16.7 21 13 21Z");

    /// <summary>The Material icon <c>home</c>.</summary>
    public static IconShape Home => field ??= new("M10 20H5V12H2L12 3L22 12H19V20H14V14H10Z");

    /// <summary>The Material icon <c>image</c>.</summary>
    public static IconShape Image => field ??= new("M8.5 13.5 5 18H19L14.5 12L11 16.5ZM21 19Q21 19.8 20.4 20.4Q19.8 21 19 21H5Q4.2 21 3.6 20.4Q3 19.8 3 19V5Q3 4.2 3.6 3.6Q4.2 3 5 3H19Q19.8 3 20.4 3.6Q21 4.2 21 5Z");

    /// <summary>The Material icon <c>broken_image</c>.</summary>
    public static IconShape ImageBroken => field ??= new("M18 11.4 21 14.4V19Q21 19.8 20.4 20.4Q19.8 21 19 21H5Q4.2 21 3.6 20.4Q3 19.8 3 19V12.4L6 15.4L10 11.4L14 15.4ZM21 5V11.6L18 8.6L14 12.6L10 8.6L6 12.6L3 9.6V5Q3 4.2 3.6 3.6Q4.2 3 5 3H19Q19.8 3 20.4 3.6Q21 4.2 21 5Z");

    /// <summary>The Material icon <c>info</c>.</summary>
    public static IconShape Info => field ??= new("M13 9V7H11V9ZM13 17V11H11V17ZM4.9 4.9Q7.9 2 12 2Q16.1 2 19.1 4.9Q22 7.9 22 12Q22 16.1 19.1 19.1Q16.1 22 12 22Q7.9 22 4.9 19.1Q2 16.1 2 12Q2 7.9 4.9 4.9Z");

    /// <summary>The Material icon <c>vpn_key</c>.</summary>
    public static IconShape Key => field ??= new("M5.6 13.4Q6.2 14 7 14Q7.8 14 8.4 13.4Q9 12.8 9 12Q9 11.2 8.4 10.6Q7.8 10 7 10Q6.2 10 5.6 10.6Q5 11.2 5 12Q5 12.8 5.6 13.4ZM12.7 10H23V14H21V18H17V14H12.7Q12 15.7 10.4 16.8Q8.7 18 7 18Q4.5 18 2.7 16.2Q1 14.5 1 12Q1 9.5 2.7 7.8Q4.5 6 7 6Q8.7 6 10.4 7.2Q12 8.3 12.7 10Z");

    /// <summary>The Material icon <c>keyboard</c>.</summary>
    public static IconShape Keyboard => field ??= new("M19 10V8H17V10ZM19 13V11H17V13ZM16 10V8H14V10ZM16 13V11H14V13ZM16 17V15H8V17ZM7 10V8H5V10ZM7 13V11H5V13ZM8 11V13H10V11ZM8 8V10H10V8ZM11 11V13H13V11ZM11 8V10H13V8ZM20 5Q20.8 5 21.4 5.6Q22 6.2 22 7V17Q22 17.8 21.4 18.4Q20.8 19 20 19H4Q3.2 19 2.6 18.4Q2 17.8 2 17V7Q2 6.2 2.6 5.6Q3.2 5 4 5Z");

    /// <summary>The Material icon <c>language</c>.</summary>
    public static IconShape Language => field ??= new("M16.4 14H19.7Q20 12.7 20 12Q20 11.3 19.7 10H16.4Q16.5 11 16.5 12Q16.5 13 16.4 14ZM14.6 19.5Q15.8 19.2 17 18.1Q18.3 17.1 18.9 16H16Q15.5 17.9 14.6 19.5ZM14.3 14Q14.5 13 14.5 12Q14.5 11 14.3 10H9.7Q9.5 11 9.5 12Q9.5 13 9.7 14ZM12 20Q13.3 18 13.9 16H10.1Q10.7 18 12 20ZM8 8Q8.6 6 9.4 4.5Q8.2 4.8 7 5.9Q5.7 6.9 5.1 8ZM5.1 16Q5.7 17.1 7 18.1Q8.2 19.2 9.4 19.5Q8.5 17.9 8 16ZM4.3 14H7.6Q7.5 13 7.5 12Q7.5 11 7.6 10H4.3Q4 11.3 4 12Q4 12.7 4.3 14ZM12 4Q10.7 6 10.1 8H13.9Q13.3 6 12 4ZM18.9 8Q18.3 6.9 17 5.9Q15.8 4.8 14.6 4.5Q15.4 6 16 8ZM4.9 4.9Q7.9 2 12 2Q16.1 2 19.1 4.9Q22 7.9 22 12Q22 16.1 19.1 19.1Q16.1 22 12 22Q7.9 22 4.9 19.1Q2 16.1 2 12Q2 7.9 4.9 4.9Z");

    /// <summary>The Material icon <c>lightbulb</c>.</summary>
    public static IconShape Light => field ??= new("M19 9Q19 12.5 16 14.7V17Q16 17.4 15.7 17.7Q15.4 18 15 18H9Q8.6 18 8.3 17.7Q8 17.4 8 17V14.7Q5 12.7 5 9Q5 6.1 7.1 4.1Q9.1 2 12 2Q14.9 2 16.9 4.1Q19 6.1 19 9ZM9 21V20H15V21Q15 21.4 14.7 21.7Q14.4 22 14 22H10Q9.6 22 9.3 21.7Q9 21.4 9 21Z");

    /// <summary>The Material icon <c>list</c>.</summary>
    public static IconShape List => field ??= new("M7 7H21V9H7ZM7 17V15H21V17ZM7 13V11H21V13ZM3 9V7H5V9ZM3 17V15H5V17ZM3 13V11H5V13Z", mirrors: true);

    /// <summary>The Material icon <c>place</c>.</summary>
    public static IconShape Location => field ??= new("M10.2 10.8Q11 11.5 12 11.5Q13 11.5 13.8 10.8Q14.5 10 14.5 9Q14.5 8 13.8 7.2Q13 6.5 12 6.5Q11 6.5 10.2 7.2Q9.5 8 9.5 9Q9.5 10 10.2 10.8ZM19 9Q19 10.5 18.3 12.3Q17.5 14.2 16.5 15.8Q15.5 17.5 14.5 18.9Q13.5 20.3 12.8 21.2L12 22Q11.7 21.7 11.2 21.1Q10.8 20.6 9.6 19Q8.3 17.3 7.4 15.8Q6.5 14.3 5.8 12.4Q5 10.5 5 9Q5 6.1 7.1 4.1Q9.1 2 12 2Q14.9 2 16.9 4.1Q19 6.1 19 9Z");

    /// <summary>The Material icon <c>lock</c>.</summary>
    public static IconShape Lock => field ??= new("M15.1 8V6Q15.1 4.7 14.2 3.8Q13.3 2.9 12 2.9Q10.7 2.9 9.8 3.8Q8.9 4.7 8.9 6V8ZM10.6 16.4Q11.2 17 12 17Q12.8 17 13.4 16.4Q14 15.8 14 15Q14 14.2 13.4 13.6Q12.8 13 12 13Q11.2 13 10.6 13.6Q10 14.2 10 15Q10 15.8 10.6 16.4ZM18 8Q18.8 8 19.4 8.6Q20 9.2 20 10V20Q20 20.8 19.4 21.4Q18.8 22 18 22H6Q5.2 22 4.6 21.4Q4 20.8 4 20V10Q4 9.2 4.6 8.6Q5.2 8 6 8H7V6Q7 3.9 8.5 2.5Q9.9 1 12 1Q14.1 1 15.5 2.5Q17 3.9 17 6V8Z");

    /// <summary>The Material icon <c>mail</c>.</summary>
    public static IconShape Mail => field ??= new("M20 8V6L12 11L4 6V8L12 13ZM20 4Q20.8 4 21.4 4.6Q22 5.2 22 6V18Q22 18.8 21.4 19.4Q20.8 20 20 20H4Q3.2 20 2.6 19.4Q2 18.8 2 18V6Q2 5.2 2.6 4.6Q3.2 4 4 4Z");

    /// <summary>The Material icon <c>menu</c>.</summary>
    public static IconShape Menu => field ??= new("M3 6H21V8H3ZM3 13V11H21V13ZM3 18V16H21V18Z");

    /// <summary>The Material icon <c>more_vert</c>.</summary>
    public static IconShape More => field ??= new("M10.6 16.6Q11.2 16 12 16Q12.8 16 13.4 16.6Q14 17.2 14 18Q14 18.8 13.4 19.4Q12.8 20 12 20Q11.2 20 10.6 19.4Q10 18.8 10 18Q10 17.2 10.6 16.6ZM10.6 10.6Q11.2 10 12 10Q12.8 10 13.4 10.6Q14 11.2 14 12Q14 12.8 13.4 13.4Q12.8 14 12 14Q11.2 14 10.6 13.4Q10 12.8 10 12Q10 11.2 10.6 10.6ZM13.4 7.4Q12.8 8 12 8Q11.2 8 10.6 7.4Q10 6.8 10 6Q10 5.2 10.6 4.6Q11.2 4 12 4Q12.8 4 13.4 4.6Q14 5.2 14 6Q14 6.8 13.4 7.4Z");

    /// <summary>The Material icon <c>volume_off</c>.</summary>
    public static IconShape Mute => field ??= new("M12 4V8.2L9.9 6.1ZM4.3 3 21 19.7 19.7 21 17.7 18.9Q16.1 20.2 14 20.8V18.7Q15.2 18.4 16.3 17.5L12 13.3V20L7 15H3V9H7.7L3 4.3ZM19 12Q19 9.6 17.6 7.8Q16.2 6 14 5.3V3.2Q17.1 3.9 19 6.4Q21 8.8 21 12Q21 14.2 20 16.2L18.5 14.6Q19 13.4 19 12ZM16.5 12Q16.5 12.4 16.5 12.6L14 10.2V8Q15 8.5 15.8 9.7Q16.5 10.8 16.5 12Z");

    /// <summary>The Material icon <c>palette</c>.</summary>
    public static IconShape Palette => field ??= new("M12 2Q9.9 2 8.1 2.8Q6.3 3.6 4.9 4.9Q3.6 6.3 2.8 8.1Q2 9.9 2 12Q2 14.1 2.8 15.9Q3.6 17.7 4.9 19.1Q6.3 20.4 8.1 21.2Q9.9 22 12 22Q13 22 13.8 21.3Q14.5 20.5 14.5 19.5Q14.5 18.6 13.9 17.8Q13.7 17.7 13.7 17.5Q13.7 17.3 13.9 17.2Q14 17 14.2 17H16Q17.7 17 19 16.2Q20.4 15.4 21.2 14Q22 12.7 22 11Q22 9.1 21.2 7.5Q20.4 5.9 19.1 4.6Q17.7 3.4 15.9 2.7Q14.1 2 12 2ZM17.5 13Q16.9 13 16.4 12.6Q16 12.1 16 11.5Q16 10.9 16.4 10.4Q16.9 10 17.5 10Q18.1 10 18.6 10.4Q19 10.9 19 11.5Q19 12.1 18.6 12.6Q18.1 13 17.5 13ZM14.5 9Q13.9 9 13.4 8.6Q13 8.1 13 7.5Q13 6.9 13.4 6.4Q13.9 6 14.5 6Q15.1 6 15.6 6.4Q16 6.9 16 7.5Q16 8.1 15.6 8.6Q15.1 9 14.5 9ZM5 11.5Q5 10.9 5.4 10.4Q5.9 10 6.5 10Q7.1 10 7.6 10.4Q8 10.9 8 11.5Q8 12.1 7.6 12.6Q7.1 13 6.5 13Q5.9 13 5.4 12.6Q5 12.1 5 11.5ZM11 7.5Q11 8.1 10.6 8.6Q10.1 9 9.5 9Q8.9 9 8.4 8.6Q8 8.1 8 7.5Q8 6.9 8.4 6.4Q8.9 6 9.5 6Q10.1 6 10.6 6.4Q11 6.9 11 7.5Z");

    /// <summary>The Material icon <c>inventory_2</c>.</summary>
    public static IconShape Parcel => field ??= new("M20 2H4Q3.2 2 2.6 2.6Q2 3.2 2 4V7Q2 7.5 2.3 8Q2.6 8.4 3 8.7V20Q3 20.5 3.3 21Q3.6 21.5 4.1 21.7Q4.5 22 5 22H19Q19.5 22 19.9 21.7Q20.4 21.5 20.7 21Q21 20.5 21 20V8.7Q21.4 8.4 21.7 8Q22 7.5 22 7V4Q22 3.2 21.4 2.6Q20.8 2 20 2ZM15 14H9V12H15ZM20 7H4V4H20Z");

    /// <summary>The Material icon <c>pause</c>.</summary>
    public static IconShape Pause => field ??= new("M14 5H18V19H14ZM6 19V5H10V19Z");

    /// <summary>The Material icon <c>person</c>.</summary>
    public static IconShape Person => field ??= new("M20 18V20H4V18Q4 16.2 6.7 15.1Q9.5 14 12 14Q14.5 14 17.3 15.1Q20 16.2 20 18ZM14.8 10.8Q13.6 12 12 12Q10.4 12 9.2 10.8Q8 9.7 8 8Q8 6.4 9.2 5.2Q10.4 4 12 4Q13.6 4 14.8 5.2Q16 6.4 16 8Q16 9.7 14.8 10.8Z");

    /// <summary>The Material icon <c>phone</c>.</summary>
    public static IconShape Phone => field ??= new("M6.6 10.8Q8.9 15.1 13.2 17.4L15.4 15.2Q15.9 14.7 16.5 15Q18.1 15.5 20 15.5Q20.4 15.5 20.7 15.8Q21 16.1 21 16.5V20Q21 20.4 20.7 20.7Q20.4 21 20 21Q13 21 8 16Q3 11 3 4Q3 3.6 3.3 3.3Q3.6 3 4 3H7.5Q7.9 3 8.2 3.3Q8.5 3.6 8.5 4Q8.5 5.9 9 7.5Q9.2 8.2 8.8 8.6Z");

    /// <summary>The Material icon <c>play_arrow</c>.</summary>
    public static IconShape Play => field ??= new("M8 5 19 12 8 19Z");

    /// <summary>The Material icon <c>power_settings_new</c>.</summary>
    public static IconShape Power => field ??= new("M17.8 5.2Q21 7.9 21 12Q21 15.8 18.4 18.4Q15.8 21 12 21Q8.2 21 5.6 18.4Q3 15.8 3 12Q3 10.3 3.9 8.3Q4.9 6.3 6.2 5.2L7.6 6.6Q6.5 7.5 5.8 9Q5 10.6 5 12Q5 14.9 7.1 16.9Q9.1 19 12 19Q14.9 19 16.9 16.9Q19 14.9 19 12Q19 10.6 18.2 9Q17.5 7.5 16.4 6.6ZM13 3V13H11V3Z");

    /// <summary>The Material icon <c>print</c>.</summary>
    public static IconShape Print => field ??= new("M18 3V7H6V3ZM18.3 11.7Q18.6 12 19 12Q19.4 12 19.7 11.7Q20 11.4 20 11Q20 10.6 19.7 10.3Q19.4 10 19 10Q18.6 10 18.3 10.3Q18 10.6 18 11Q18 11.4 18.3 11.7ZM16 19V14H8V19ZM19 8Q20.2 8 21.1 8.9Q22 9.8 22 11V17H18V21H6V17H2V11Q2 9.8 2.9 8.9Q3.8 8 5 8Z");

    /// <summary>The Material icon <c>qr_code_2</c>.</summary>
    public static IconShape QrCode => field ??= new("M15 21H13V19H15ZM13 14H11V19H13ZM21 12H19V16H21ZM19 10H17V12H19ZM7 12H5V14H7ZM5 10H3V12H5ZM12 5H14V3H12ZM4.5 4.5V7.5H7.5V4.5ZM9 9H3V3H9ZM4.5 16.5V19.5H7.5V16.5ZM9 21H3V15H9ZM16.5 4.5V7.5H19.5V4.5ZM21 9H15V3H21ZM19 19V16H15V18H17V21H21V19ZM17 12H13V14H17ZM13 10H7V12H9V14H11V12H13ZM14 9V7H12V5H10V9ZM6.8 5.2H5.2V6.8H6.8ZM6.8 17.2H5.2V18.8H6.8ZM18.8 5.2H17.2V6.8H18.8Z");

    /// <summary>The Material icon <c>refresh</c>.</summary>
    public static IconShape Refresh => field ??= new("M17.7 6.3 20 4V11H13L16.2 7.8Q14.4 6 12 6Q9.5 6 7.8 7.8Q6 9.5 6 12Q6 14.5 7.8 16.2Q9.5 18 12 18Q13.7 18 15.4 16.8Q17.1 15.7 17.7 14H19.7Q19.1 16.6 16.9 18.3Q14.8 20 12 20Q8.7 20 6.4 17.7Q4 15.3 4 12Q4 8.7 6.4 6.3Q8.7 4 12 4Q13.4 4 15.1 4.7Q16.7 5.3 17.7 6.3Z");

    /// <summary>The Material icon <c>remove</c>.</summary>
    public static IconShape Remove => field ??= new("M19 13H5V11H19Z");

    /// <summary>The Material icon <c>save</c>.</summary>
    public static IconShape Save => field ??= new("M15 9V5H5V9ZM9.9 18.1Q10.8 19 12 19Q13.2 19 14.1 18.1Q15 17.2 15 16Q15 14.8 14.1 13.9Q13.2 13 12 13Q10.8 13 9.9 13.9Q9 14.8 9 16Q9 17.2 9.9 18.1ZM17 3 21 7V19Q21 19.8 20.4 20.4Q19.8 21 19 21H5Q4.2 21 3.6 20.4Q3 19.8 3 19V5Q3 4.2 3.6 3.6Q4.2 3 5 3Z");

    /// <summary>The Material icon <c>qr_code_scanner</c>.</summary>
    public static IconShape Scan => field ??= new("M9.5 6.5V9.5H6.5V6.5ZM11 5H5V11H11V5ZM9.5 14.5V17.5H6.5V14.5ZM11 13H5V19H11V13ZM17.5 6.5V9.5H14.5V6.5ZM19 5H13V11H19V5ZM13 13H14.5V14.5H13ZM14.5 14.5H16V16H14.5ZM16 13H17.5V14.5H16ZM13 16H14.5V17.5H13ZM14.5 17.5H16V19H14.5ZM16 16H17.5V17.5H16ZM17.5 14.5H19V16H17.5ZM17.5 17.5H19V19H17.5ZM22 7H20V4H17V2H22ZM22 22V17H20V20H17V22ZM2 22H7V20H4V17H2ZM2 2V7H4V4H7V2Z");

    /// <summary>The Material icon <c>search</c>.</summary>
    public static IconShape Search => field ??= new("M6.3 12.7Q7.6 14 9.5 14Q11.4 14 12.7 12.7Q14 11.4 14 9.5Q14 7.6 12.7 6.3Q11.4 5 9.5 5Q7.6 5 6.3 6.3Q5 7.6 5 9.5Q5 11.4 6.3 12.7ZM15.5 14 20.5 19 19 20.5 14 15.5V14.7L13.7 14.4Q12 16 9.5 16Q6.8 16 4.9 14.1Q3 12.2 3 9.5Q3 6.8 4.9 4.9Q6.8 3 9.5 3Q12.2 3 14.1 4.9Q16 6.8 16 9.5Q16 10.5 15.5 11.7Q15 13 14.4 13.7L14.7 14Z");

    /// <summary>The Material icon <c>settings</c>.</summary>
    public static IconShape Settings => field ??= new("M9.5 14.5Q10.5 15.5 12 15.5Q13.5 15.5 14.5 14.5Q15.5 13.5 15.5 12Q15.5 10.5 14.5 9.5Q13.5 8.5 12 8.5Q10.5 8.5 9.5 9.5Q8.5 10.5 8.5 12Q8.5 13.5 9.5 14.5ZM19.5 13 21.6 14.6Q21.9 14.9 21.7 15.3L19.6 18.8Q19.5 19.1 19 18.9L16.5 18Q15.6 18.7 14.9 18.9L14.5 21.6Q14.4 22 14 22H10Q9.6 22 9.5 21.6L9.1 18.9Q8.2 18.6 7.5 18L5 18.9Q4.5 19.1 4.4 18.8L2.3 15.3Q2.1 14.9 2.4 14.6L4.5 13Q4.5 12.7 4.5 12Q4.5 11.3 4.5 11L2.4 9.4Q2.1 9.1 2.3 8.7L4.4 5.2Q4.5 4.9 5 5.1L7.5 6Q8.4 5.3 9.1 5.1L9.5 2.4Q9.6 2 10 2H14Q14.4 2 14.5 2.4L14.9 5.1Q15.8 5.4 16.5 6L19 5.1Q19.5 4.9 19.6 5.2L21.7 8.7Q21.9 9.1 21.6 9.4L19.5 11Q19.5 11.3 19.5 12Q19.5 12.7 19.5 13Z");

    /// <summary>The Material icon <c>keyboard_capslock</c>.</summary>
    public static IconShape Shift => field ??= new("M6 18V16H18V18ZM12 8.4 7.4 13 6 11.6 12 5.6 18 11.6 16.6 13Z");

    /// <summary>The Material icon <c>visibility</c>.</summary>
    public static IconShape Show => field ??= new("M9.9 9.9Q10.8 9 12 9Q13.2 9 14.1 9.9Q15 10.8 15 12Q15 13.2 14.1 14.1Q13.2 15 12 15Q10.8 15 9.9 14.1Q9 13.2 9 12Q9 10.8 9.9 9.9ZM8.5 15.5Q9.9 17 12 17Q14.1 17 15.5 15.5Q17 14.1 17 12Q17 9.9 15.5 8.5Q14.1 7 12 7Q9.9 7 8.5 8.5Q7 9.9 7 12Q7 14.1 8.5 15.5ZM23 12Q21.7 15.4 18.7 17.4Q15.7 19.5 12 19.5Q8.3 19.5 5.3 17.4Q2.3 15.4 1 12Q2.3 8.6 5.3 6.6Q8.3 4.5 12 4.5Q15.7 4.5 18.7 6.6Q21.7 8.6 23 12Z");

    /// <summary>The Material icon <c>space_bar</c>.</summary>
    public static IconShape Space => field ??= new("M18 9H20V15H4V9H6V13H18Z");

    /// <summary>The Material icon <c>star</c>.</summary>
    public static IconShape Star => field ??= new("M12 17.2 5.8 21 7.5 14 2 9.2 9.2 8.6 12 2 14.8 8.6 22 9.2 16.5 14 18.2 21Z");

    /// <summary>The Material icon <c>stop</c>.</summary>
    public static IconShape Stop => field ??= new("M6 6H18V18H6Z");

    /// <summary>The Material icon <c>my_location</c>.</summary>
    public static IconShape Target => field ??= new("M7.1 16.9Q9.1 19 12 19Q14.9 19 16.9 16.9Q19 14.9 19 12Q19 9.1 16.9 7.1Q14.9 5 12 5Q9.1 5 7.1 7.1Q5 9.1 5 12Q5 14.9 7.1 16.9ZM21 11H23V13H21Q20.6 15.9 18.3 18.3Q15.9 20.6 13 21V23H11V21Q8.1 20.6 5.7 18.3Q3.4 15.9 3 13H1V11H3Q3.4 8.1 5.7 5.7Q8.1 3.4 11 3V1H13V3Q15.9 3.4 18.3 5.7Q20.6 8.1 21 11ZM9.2 9.2Q10.4 8 12 8Q13.6 8 14.8 9.2Q16 10.4 16 12Q16 13.6 14.8 14.8Q13.6 16 12 16Q10.4 16 9.2 14.8Q8 13.6 8 12Q8 10.4 9.2 9.2Z");

    /// <summary>The Material icon <c>device_thermostat</c>.</summary>
    public static IconShape Thermometer => field ??= new("M11 5V11H13V9H12V8H13V6H12V5H13Q13 4.6 12.7 4.3Q12.4 4 12 4Q11.6 4 11.3 4.3Q11 4.6 11 5ZM15 13Q17 14.4 17 17Q17 19.1 15.5 20.5Q14.1 22 12 22Q9.9 22 8.5 20.5Q7 19.1 7 17Q7 14.4 9 13V5Q9 3.8 9.9 2.9Q10.8 2 12 2Q13.2 2 14.1 2.9Q15 3.8 15 5Z");

    /// <summary>The Material icon <c>timer</c>.</summary>
    public static IconShape Timer => field ??= new("M9 1H15V3H9ZM19 7.4 20.4 6Q20.1 5.6 19.8 5.2Q19.4 4.9 19 4.5L17.6 6Q16.5 5.1 15 4.5Q13.6 4 12 4Q10.1 4 8.5 4.7Q6.9 5.4 5.6 6.6Q4.4 7.9 3.7 9.5Q3 11.2 3 13Q3 14.9 3.7 16.5Q4.4 18.1 5.6 19.4Q6.9 20.6 8.5 21.3Q10.1 22 12 22Q13.9 22 15.5 21.3Q17.1 20.6 18.4 19.4Q19.6 18.1 20.3 16.5Q21 14.9 21 13Q21 11.4 20.5 10Q20 8.5 19 7.4ZM13 14H11V8H13Z");

    /// <summary>The Material icon <c>build</c>.</summary>
    public static IconShape Tool => field ??= new("M22.7 19Q23 19.2 23 19.6Q23 20.1 22.6 20.4L20.3 22.7Q19.6 23.4 18.9 22.7L9.8 13.6Q8.1 14.3 6.2 13.9Q4.3 13.5 2.9 12.1Q1.4 10.6 1 8.5Q0.7 6.5 1.6 4.7L6 9L9 6L4.7 1.7Q6.5 0.8 8.5 1.2Q10.6 1.5 12.1 3Q13.5 4.4 13.9 6.3Q14.3 8.2 13.6 9.9Z");

    /// <summary>The Material icon <c>touch_app</c>.</summary>
    public static IconShape Touch => field ??= new("M18.8 15.9Q19.7 16.3 19.7 17.2V17.4L19 22.7Q18.9 23.3 18.5 23.6Q18.1 24 17.5 24H10.7Q10.1 24 9.7 23.6L4.7 18.6L5.5 17.8Q5.9 17.5 6.3 17.5Q6.4 17.5 6.4 17.5Q6.5 17.5 6.6 17.5L10 18.2V7.5Q10 6.8 10.4 6.4Q10.9 6 11.5 6Q12.1 6 12.5 6.4Q13 6.8 13 7.5V13.5H13.8Q13.9 13.5 14.3 13.6ZM9 11.2Q7 9.9 7 7.5Q7 5.6 8.3 4.3Q9.6 3 11.5 3Q13.4 3 14.7 4.3Q16 5.6 16 7.5Q16 10 14 11.2V7.5Q14 6.5 13.3 5.7Q12.5 5 11.5 5Q10.5 5 9.7 5.7Q9 6.5 9 7.5Z");

    /// <summary>The Material icon <c>tune</c>.</summary>
    public static IconShape Tune => field ??= new("M15 9V3H17V5H21V7H17V9ZM21 13H11V11H21ZM7 9H9V15H7V13H3V11H7ZM13 21H11V15H13V17H21V19H13ZM3 5H13V7H3ZM3 17H9V19H3Z");

    /// <summary>The Material icon <c>undo</c>.</summary>
    public static IconShape Undo => field ??= new("M12.5 8Q15.9 8 18.7 10Q21.4 12 22.5 15.2L20.1 16Q19.3 13.5 17.2 12Q15.1 10.5 12.5 10.5Q9.6 10.5 7.4 12.4L11 16H2V7L5.6 10.6Q8.5 8 12.5 8Z", mirrors: true);

    /// <summary>The Material icon <c>lock_open</c>.</summary>
    public static IconShape Unlock => field ??= new("M18 20V10H6V20ZM18 8Q18.8 8 19.4 8.6Q20 9.2 20 10V20Q20 20.8 19.4 21.4Q18.8 22 18 22H6Q5.2 22 4.6 21.4Q4 20.8 4 20V10Q4 9.2 4.6 8.6Q5.2 8 6 8H15.1V6Q15.1 4.7 14.2 3.8Q13.3 2.9 12 2.9Q10.7 2.9 9.8 3.8Q8.9 4.7 8.9 6H7Q7 3.9 8.5 2.5Q9.9 1 12 1Q14.1 1 15.5 2.5Q17 3.9 17 6V8ZM13.4 16.4Q12.8 17 12 17Q11.2 17 10.6 16.4Q10 15.8 10 15Q10 14.2 10.6 13.6Q11.2 13 12 13Q12.8 13 13.4 13.6Q14 14.2 14 15Q14 15.8 13.4 16.4Z");

    /// <summary>The Material icon <c>upload</c>.</summary>
    public static IconShape Upload => field ??= new("M5 20H19V18H5ZM5 10H9V16H15V10H19L12 3Z");

    /// <summary>The Material icon <c>usb</c>.</summary>
    public static IconShape Usb => field ??= new("M15 7H19V11H18V13Q18 13.8 17.4 14.4Q16.8 15 16 15H13V18Q14.2 18.7 14.2 20Q14.2 20.9 13.6 21.6Q12.9 22.2 12 22.2Q11.1 22.2 10.4 21.6Q9.8 20.9 9.8 20Q9.8 18.7 11 18V15H8Q7.2 15 6.6 14.4Q6 13.8 6 13V10.9Q4.8 10.3 4.8 9Q4.8 8.1 5.4 7.4Q6.1 6.8 7 6.8Q7.9 6.8 8.5 7.4Q9.2 8.1 9.2 9Q9.2 10.3 8 10.9V13H11V5H9L12 1L15 5H13V13H16V11H15Z");

    /// <summary>The Material icon <c>volume_up</c>.</summary>
    public static IconShape Volume => field ??= new("M14 3.2Q17.1 3.9 19 6.4Q21 8.8 21 12Q21 15.2 19 17.6Q17.1 20.1 14 20.8V18.7Q16.2 18 17.6 16.2Q19 14.4 19 12Q19 9.6 17.6 7.8Q16.2 6 14 5.3ZM16.5 12Q16.5 14.8 14 16V8Q15 8.5 15.8 9.7Q16.5 10.8 16.5 12ZM3 9H7L12 4V20L7 15H3Z");

    /// <summary>The Material icon <c>warning</c>.</summary>
    public static IconShape Warning => field ??= new("M13 14V10H11V14ZM13 18V16H11V18ZM1 21 12 2 23 21Z");

    /// <summary>The Material icon <c>wifi</c>.</summary>
    public static IconShape Wifi => field ??= new("M5 13Q7.9 10.1 12 10.1Q16.1 10.1 19 13L17 15Q16.2 14.2 14.7 13.5Q13.2 12.9 12 12.9Q10.8 12.9 9.3 13.5Q7.8 14.2 7 15ZM9 17Q10.3 15.8 12 15.8Q13.7 15.8 15 17L12 20ZM1 9Q5.6 4.5 12 4.5Q18.5 4.5 23 9L21 11Q17.2 7.3 12 7.3Q6.8 7.3 3 11Z");

    /// <summary>The Material icon <c>wifi_off</c>.</summary>
    public static IconShape WifiOff => field ??= new("M9 17Q10.3 15.8 12 15.8Q13.7 15.8 15 17L12 20ZM2 3 3.3 1.8 20.2 18.8 19 20 11.9 12.9Q10.7 12.9 9.3 13.5Q7.8 14.2 7 15L5 13V13Q6.8 11.2 9.4 10.5L7.2 8.2Q4.9 9.2 3 11L1 9Q2.8 7.2 5.1 6.1ZM19 13 18 14 14.5 10.5Q17.2 11.2 19 13ZM23 9 21 11Q17.1 7 11.3 7.3L8.9 4.8Q12.7 4 16.4 5.1Q20.1 6.1 23 9Z");

    /// <summary>The Material icon <c>zoom_in</c>.</summary>
    public static IconShape ZoomIn => field ??= new("M12 10H10V12H9V10H7V9H9V7H10V9H12ZM6.3 12.7Q7.6 14 9.5 14Q11.4 14 12.7 12.7Q14 11.4 14 9.5Q14 7.6 12.7 6.3Q11.4 5 9.5 5Q7.6 5 6.3 6.3Q5 7.6 5 9.5Q5 11.4 6.3 12.7ZM15.5 14 20.5 19 19 20.5 14 15.5V14.7L13.7 14.4Q12 16 9.5 16Q6.8 16 4.9 14.1Q3 12.2 3 9.5Q3 6.8 4.9 4.9Q6.8 3 9.5 3Q12.2 3 14.1 4.9Q16 6.8 16 9.5Q16 10.5 15.5 11.7Q15 13 14.4 13.7L14.7 14Z");

    /// <summary>The Material icon <c>zoom_out</c>.</summary>
    public static IconShape ZoomOut => field ??= new("M7 9H12V10H7ZM6.3 12.7Q7.6 14 9.5 14Q11.4 14 12.7 12.7Q14 11.4 14 9.5Q14 7.6 12.7 6.3Q11.4 5 9.5 5Q7.6 5 6.3 6.3Q5 7.6 5 9.5Q5 11.4 6.3 12.7ZM15.5 14 20.5 19 19 20.5 14 15.5V14.7L13.7 14.4Q12 16 9.5 16Q6.8 16 4.9 14.1Q3 12.2 3 9.5Q3 6.8 4.9 4.9Q6.8 3 9.5 3Q12.2 3 14.1 4.9Q16 6.8 16 9.5Q16 10.5 15.5 11.7Q15 13 14.4 13.7L14.7 14Z");
}
