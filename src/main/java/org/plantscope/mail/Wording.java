package org.plantscope.mail;

import java.util.ArrayList;
import java.util.List;
import org.plantscope.jobs.Job;
import org.plantscope.jobs.JobState;
import org.plantscope.study.Problem;
import org.plantscope.study.Words;

/** What our replies say, a paragraph to an entry. */
final class Wording {
    private static final int MOST_PROBLEMS = 20;
    private static final int MOST_NAMES = 5;
    private static final String OTHER_WAYS =
            "Ask whoever runs Plantscope for you about its shared folder or its page, which take larger files.";

    private Wording() {}

    /** The job's summary and problems, under an opening that says what became of the workbook. */
    static List<String> answer(String opening, List<String> summary, List<Problem> problems) {
        List<String> paragraphs = new ArrayList<>(List.of(opening));
        paragraphs.addAll(summary);
        List<Problem> unsaid = problems.stream()
                .filter(problem -> summary.stream().noneMatch(said -> said.contains(problem.message())))
                .toList();
        unsaid.stream()
                .limit(MOST_PROBLEMS)
                .forEach(problem ->
                        paragraphs.add((problem.isError() ? "To fix: " : "Worth checking: ") + problem.message()));
        if (unsaid.size() > MOST_PROBLEMS) {
            paragraphs.add("The workbook lists " + Words.exact(unsaid.size() - MOST_PROBLEMS) + " more.");
        }
        return paragraphs;
    }

    static String opening(Job job) {
        return switch (job.state()) {
            case DONE -> "The results for " + quoted(job.fileName()) + " are attached.";
            case NEEDS_FIXING ->
                quoted(job.fileName())
                        + " needs fixing. The attached workbook shows what to put right. Then send it again.";
            default -> "There are no results for " + quoted(job.fileName()) + ".";
        };
    }

    static String openingWithoutAttachment(Job job, boolean tooLarge) {
        return quoted(job.fileName())
                + (job.state() == JobState.DONE ? " has been answered" : " needs fixing")
                + (tooLarge
                        ? ", but the workbook with the details is too large to send by email. " + OTHER_WAYS
                        : ", but the mail server refused to carry the workbook with the details. Please tell whoever runs Plantscope for you.");
    }

    static List<String> noWorkbook() {
        return List.of(
                "Plantscope found no workbook in your message, so here is the template.",
                "Fill it in, as its first sheet explains, and send it to this address as an attachment. You will get it back with the scores and plans added.",
                "If you shared a link to a workbook, please attach the workbook itself instead.");
    }

    static List<String> onlyALink() {
        return List.of(
                "Your message has a link to a file, but no workbook is attached. Plantscope does not open links.",
                "Please attach the file itself. In Outlook, choose \"Attach as a copy\" in place of sharing a link. Or download the workbook, and attach that.");
    }

    static List<String> noWorkbookInReply() {
        return List.of(
                "Plantscope found no workbook in your message. If you meant to send one, please attach it.",
                "Nobody reads this mailbox, so please put any question to whoever runs Plantscope for you.");
    }

    static List<String> underWay(Job job) {
        return List.of(
                "Plantscope has " + quoted(job.fileName())
                        + (job.state() == JobState.RUNNING
                                ? " and is still working on it."
                                : ", which is waiting its turn.")
                        + " The answer will follow in this thread, so there is no need to send it again.",
                "To have it stopped, ask whoever runs Plantscope for you to cancel job " + job.shortId() + ".");
    }

    static List<String> tooLarge(int megabytes) {
        return List.of(
                "Your message is too large for Plantscope, so nothing in it was read. The limit is " + megabytes
                        + " MB, and files grow by about a third when they are attached.",
                "Send each workbook in a message of its own. " + OTHER_WAYS);
    }

    static List<String> tooMany(int found, int most) {
        return List.of("Your message holds " + Words.count(found, "workbook")
                + ", so none was read. Please send at most " + most + " in one message.");
    }

    static List<String> waiting(int perHour) {
        return List.of(
                "Plantscope answers " + Words.count(perHour, "workbook")
                        + " an hour for each sender, and you have reached that number.",
                "This message and any later ones are being kept, and will be answered in turn. There is no need to send them again.");
    }

    static List<String> remarks(Attachments attachments) {
        List<String> remarks = new ArrayList<>();
        if (attachments.workbooks().size() > 1) {
            remarks.add("Your message held "
                    + Words.count(attachments.workbooks().size(), "workbook") + ". Each gets a reply of its own.");
        }
        if (!attachments.passedOver().isEmpty()) {
            remarks.add("Plantscope reads only Excel and CSV files, so it left out "
                    + Words.list(
                            attachments.passedOver().stream()
                                    .map(Wording::quoted)
                                    .toList(),
                            MOST_NAMES) + ".");
        }
        if (!attachments.workbooks().isEmpty() && attachments.body().linksToAFile()) {
            remarks.add("Your message also has a link to a file. Plantscope reads only what is attached.");
        }
        if (attachments.damaged()) {
            remarks.add(
                    "Part of your message could not be opened. If it held a workbook, please attach that to a new message, without a password.");
        }
        return remarks;
    }

    private static String quoted(String name) {
        return "\"" + name + "\"";
    }
}
